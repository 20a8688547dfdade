import type { Point } from '../../core/maths.js';
import type { Seen } from './motion.js';

/** What a pilot can take a tile for, from the easiest to pass to the worst. */
export const Tile = {
  open: 0,
  openGate: 1,
  flashingGate: 2,
  breakable: 3,
  shutGate: 4,
  /** A gate that it has given up waiting for. */
  lockedGate: 5,
  wall: 6,
  hazard: 7,
} as const;

export interface SeenBeam extends Point {
  angle: number;
  turn: number;
  width: number;
  length: number;
  lit: boolean;
}

export interface View extends Point {
  width: number;
  height: number;
}

/** What is on the screen in one tick: places and motion, never plans. */
export interface Sight {
  tick: number;
  view: View;
  /** How far the view scrolls in a tick. */
  drift: Point;
  threats: Seen[];
  beams: SeenBeam[];
  targets: Seen[];
  /** The targets that stand still on the ground. */
  emplacements: Seen[];
  /** The enemies that shots have been glancing off. */
  shotproof: Seen[];
  prizes: Seen[];
  /** Those on screen, and those on the minimap. */
  objectives: Seen[];
  /** As the HUD counts them. */
  objectivesLeft: number;
  /** Gates and breakable walls. `tile` is a value of Tile. */
  barriers: (Point & { tile: number })[];
  /** The first player still flying, whom the others follow over a map. */
  leader?: Seen & { player: number };
}

/** The same picture in a view that has scrolled on since. Barriers, and the view that showed them, stay with the ground. */
export function carried(sight: Sight, ticks: number): Sight {
  const { drift } = sight;
  if (drift.x === 0 && drift.y === 0) return sight;
  const carry = <Thing extends Point>(things: Thing[]): Thing[] =>
    things.map((thing) => ({ ...thing, x: thing.x + drift.x * ticks, y: thing.y + drift.y * ticks }));
  return {
    ...sight,
    threats: carry(sight.threats),
    beams: carry(sight.beams),
    targets: carry(sight.targets),
    emplacements: carry(sight.emplacements),
    shotproof: carry(sight.shotproof),
    prizes: carry(sight.prizes),
    objectives: carry(sight.objectives),
  };
}

export function shows({ x, y, width, height }: View, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}
