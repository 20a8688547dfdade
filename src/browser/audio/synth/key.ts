import { parseNote } from './pitch.js';

/** Five notes that sit well on any chord of the key. Dorian and phrygian share the minor's. */
const PENTATONIC = { major: [0, 2, 4, 7, 9], minor: [0, 3, 5, 7, 10] };
/** Tuned effects are written in D, and move down rather than far up. */
const WRITTEN_IN = parseNote('D4');
const LOWEST_TONIC = -7;

export const KEY_NAME = /^([A-G])(?: (sharp|flat))? (major|minor|dorian|phrygian)$/;

/** The speed at which an effect written on D sounds a degree, counted from 0, of a key's pentatonic scale. */
export function speedOfDegree(key: string, degree: number): number {
  const [, letter, accidental, mode] = KEY_NAME.exec(key) ?? [];
  const tonic = parseNote(`${letter}5`) + Number(accidental === 'sharp') - Number(accidental === 'flat');
  const scale = PENTATONIC[mode === 'major' ? 'major' : 'minor'];
  const shift = LOWEST_TONIC + ((tonic - WRITTEN_IN - LOWEST_TONIC) % 12);
  return 2 ** ((shift + scale[degree % scale.length]) / 12 + Math.floor(degree / scale.length));
}
