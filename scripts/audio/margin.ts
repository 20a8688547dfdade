import { RECIPES } from '../../src/browser/audio/library.js';
import { applyFilter } from '../../src/browser/audio/synth/filter.js';
import { rms, type Stereo, toDecibels } from '../../src/browser/audio/synth/signal.js';
import type { Cue } from './cue-sheet.js';
import { type Mixdown, mixDown, TICK_SAMPLES } from './mixdown.js';

/** What a player must hear, whatever else is going on. */
export const ALERTS = ['player-hit', 'nova-ready', 'hug-warning', 'beam-warning', 'midboss-warning', 'boss-warning'];

/** The octaves that a laptop's speakers play. */
const BANDS = [500, 1000, 2000, 4000];
const OCTAVE_Q = Math.SQRT2;
/** The first try comes just after the nova of a stretch from `busiestOverdrive`, at its very loudest. */
const FIRST_TRY = 66;
const TICKS_BETWEEN_TRIES = 150;
const TICKS_HEARD = 18;

/**
 * By how many dB an effect stands above all else, in its first 0.3 s and in the octave where it does so most.
 * The expert is seldom hit or warned, so the effect is added to the cues every few seconds. This is its worst try.
 * Alerts that are as urgent are left out, since two at once cannot both be the louder.
 */
export async function marginOf(effect: string, cues: Cue[]): Promise<number> {
  const isTry = (index: number): boolean =>
    index % TICKS_BETWEEN_TRIES === FIRST_TRY && index + TICKS_HEARD <= cues.length;
  const isRival = (name: string): boolean =>
    ALERTS.includes(name) && RECIPES[name].priority >= RECIPES[effect].priority;
  const tried = cues.map((cue, index): Cue => {
    const effects = cue.effects.filter(([name]) => name !== effect && !isRival(name));
    return { ...cue, effects: isTry(index) ? [...effects, [effect]] : effects };
  });
  const mixdown = await mixDown(tried, effect);
  return Math.min(...[...cues.keys()].filter(isTry).map((index) => marginAt(mixdown, index)));
}

function marginAt({ mix, solo }: Mixdown, tick: number): number {
  const [from, to] = [tick * TICK_SAMPLES, (tick + TICKS_HEARD) * TICK_SAMPLES];
  const alert = bySide((side) => solo[side].slice(from, to));
  const din = bySide((side) => mix[side].slice(from, to).map((sample, i) => sample - alert[side][i]));
  return Math.max(...BANDS.map((hz) => toDecibels(levelIn(alert, hz) / levelIn(din, hz))));
}

function levelIn(sound: Stereo, hz: number): number {
  const band = bySide((side) => sound[side].slice());
  for (const samples of [band.left, band.right]) applyFilter(samples, { type: 'band', hz, q: OCTAVE_Q, time: 1 });
  return rms(band);
}

const bySide = (make: (side: keyof Stereo) => Stereo['left']): Stereo => ({ left: make('left'), right: make('right') });
