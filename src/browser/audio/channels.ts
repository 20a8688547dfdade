import type { Clip, Voice } from './output.js';
import type { Recipe } from './synth/schema.js';
import { blockPeaks, SAMPLE_RATE, type Stereo } from './synth/signal.js';

export const MAX_VOICES = 20;
/** Of those, the channels that only the player's own sounds may use. */
export const RESERVED_VOICES = 6;
const PEAK_BLOCK = 480;
/** A sound may start this many seconds later than the clock said. */
const START_LAG = 0.02;

/** An effect that is ready to play. */
export interface Kind {
  recipe: Recipe;
  clip: Clip;
  /** For each block of samples, the highest peak from there to the end. */
  peaksAhead: Float32Array;
  /** The tick in which it last started or, if it is held, was last asked for. */
  lastTick: number;
}

/** One playing of a kind, from `start` on the audio clock. */
export interface Playing {
  kind: Kind;
  start: number;
  speed: number;
}

export interface Channel extends Playing {
  voice: Voice;
}

export function createKind(recipe: Recipe, samples: Stereo, clip: Clip): Kind {
  const peaksAhead = blockPeaks(samples, PEAK_BLOCK);
  for (let i = peaksAhead.length - 2; i >= 0; i--) peaksAhead[i] = Math.max(peaksAhead[i], peaksAhead[i + 1]);
  return { recipe, clip, peaksAhead, lastTick: -Infinity };
}

/** The highest peak that is still to come. */
export function peakAhead({ kind, start, speed }: Playing, now: number): number {
  const position = kind.recipe.held ? 0 : Math.max(0, now - start - START_LAG) * speed * SAMPLE_RATE;
  return kind.peaksAhead[Math.floor(position / PEAK_BLOCK)] ?? 0;
}

/** The channel that has to make way for a new sound, if any. `channels` are oldest first. */
export function chooseVictim(channels: Channel[], kind: Kind): Channel | undefined {
  const same = channels.filter((channel) => channel.kind === kind);
  if (same.length >= kind.recipe.voices) return same[0];
  const shared = channels.filter((channel) => !channel.kind.recipe.own);
  if (!kind.recipe.own && shared.length >= MAX_VOICES - RESERVED_VOICES) return leastMissed(shared);
  if (channels.length < MAX_VOICES) return undefined;
  // The player's sounds give way only once they have spilled out of their reserved channels.
  return leastMissed(channels.length - shared.length > RESERVED_VOICES ? channels : shared);
}

/** The oldest of the lowest priority. A held sound is old, but has not died away. */
function leastMissed(channels: Channel[]): Channel {
  const worth = ({ kind: { recipe } }: Channel): number => recipe.priority + (recipe.held ? 0.5 : 0);
  return channels.reduce((least, channel) => (worth(channel) < worth(least) ? channel : least));
}
