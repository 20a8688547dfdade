import { endlessStageId } from '../../content/built-in.js';
import { FRONTS } from '../../content/schema/fields.js';
import { random } from '../../core/random.js';

const DAY = 24 * 60 * 60 * 1000;

export const DAILY_DIFFICULTY = 'normal';

/** The run that everyone shares on the UTC date of a moment, given in milliseconds since 1970. */
export function dailyRun(time: number): { date: string; stage: string; seed: number } {
  const day = Math.floor(time / DAY);
  return {
    date: new Date(time).toISOString().slice(0, 10),
    stage: endlessStageId(FRONTS[day % FRONTS.length]),
    seed: Math.floor(random({ seed: day }) * 0x1_0000_0000),
  };
}
