import type { Constant } from './rule-constants.js';

/** `place` is a folder's or a file's name, `name` a constant's, and `code` any text that holds the number. */
export type Exemption = ({ place: string } | { name: string } | { code: string }) & { reason: string };

/** The constants that no replay can notice, which the mutation run leaves alone. */
export const EXEMPTIONS: Exemption[] = [
  { place: 'render.ts', reason: 'Drawing only' },
  { place: 'drawing', reason: 'Drawing only' },
  { place: 'scene.ts', reason: 'Drawing only' },
  { place: 'setting.ts', reason: 'Drawing only' },
  { name: 'TINTS', reason: 'Drawing only' },
  { name: 'WINGMAN_LOOK', reason: 'Drawing only' },
  { name: 'LONG_AGO', reason: 'Drawing only' },
  { code: 'tint: 0xffffff', reason: 'Drawing only' },
  { code: 'parseInt(colour.slice(1), 16)', reason: 'Drawing only' },
  { name: 'ART_TILE', reason: 'Drawing only' },
  { place: 'shift.ts', reason: 'Only turns the art of a ship' },
  { place: 'radio.ts', reason: 'No outcome depends on the radio' },
  { code: '{ angle: 1, speed: 2 }', reason: 'Any two bits would do' },
  { name: 'LEAST_MOVE', reason: 'Any number between rounding and a real move would do' },
  { name: 'LEAST_ROOM', reason: 'Any number between rounding and a real move would do' },
  { code: '+ 2 * SKIN', reason: 'Any margin past the skin finds the wall that stopped a ship' },
  { name: 'FURTHEST_MUZZLE', reason: 'Nothing is fired from so far outside the view' },
  { name: 'LONGEST_PHASE_TICKS', reason: 'Only bounds the work of a start at a later phase' },
  { name: 'STRIDE', reason: 'Only times the "march" event' },
  { name: 'TIME_LOW_TICKS', reason: 'Only times the "time-low" event' },
  { name: 'CELL_BITS', reason: 'Any size of grid cell finds the same hits' },
  { name: 'CELL', reason: 'Any size of grid cell finds the same hits' },
  { code: 'previousX[bullet]) / 2', reason: 'Halves the box of the broad phase; a larger one finds the same hits' },
  { code: 'previousY[bullet]) / 2', reason: 'Halves the box of the broad phase; a larger one finds the same hits' },
  {
    code: '<= tile / 2 ? to : reached + (Math.sign(to - from) * tile) / 2',
    reason: 'Any stride up to a tile stops at the same wall',
  },
  { name: 'MISS', reason: 'Any number above 1 stands for no contact' },
  { name: 'STREAK_TICKS', reason: 'Only counts for the "stardust" event' },
  { name: 'WARNING_AFTER', reason: 'Only times the "hug-warning" event' },
  { code: '?? 0) + 2', reason: 'Spare room in the arrays' },
  { code: 'undefined ? span / 2', reason: 'Never reached: nothing fires while every player is down' },
  { name: 'PACKED_COMMANDS', reason: 'Only checks a file as it is read' },
];

export function exempts(exemption: Exemption, { file, source, start, end, name }: Constant): boolean {
  if ('place' in exemption) return file.split('/').includes(exemption.place);
  if ('name' in exemption) return name === exemption.name;
  const { code } = exemption;
  return source.slice(Math.max(0, end - code.length), start + code.length).includes(code);
}
