import { setImmediate } from 'node:timers/promises';
import { createDirector } from '../../src/browser/audio/director.js';
import { FADE_SECONDS, LEAD_SECONDS } from '../../src/browser/audio/jukebox.js';
import { type Job, render } from '../../src/browser/audio/library.js';
import { runAtOnce } from '../../src/browser/audio/slices.js';
import { addInto, type Stereo, silence, toSamples } from '../../src/browser/audio/synth/signal.js';
import { random } from '../../src/core/random.js';
import { TICKS_PER_SECOND } from '../../src/core/state.js';
import type { Cue } from './cue-sheet.js';
import { OfflineOutput } from './offline-output.js';

const TICK_SECONDS = 1 / TICKS_PER_SECOND;
export const TICK_SAMPLES = toSamples(TICK_SECONDS);

export interface Mixdown {
  mix: Stereo;
  /** The part of the mix that is the effect asked for or, if none was, the music. */
  solo: Stereo;
  mostVoices: number;
}

const rendered = new Map<string, Stereo>();

function renderOnce(job: Job): Stereo {
  const key = JSON.stringify(job);
  const samples = rendered.get(key) ?? runAtOnce(render(job));
  rendered.set(key, samples);
  return samples;
}

/** Plays cues through the game's own director, at full volume. */
export async function mixDown(cues: Cue[], soloEffect?: string): Promise<Mixdown> {
  const output = new OfflineOutput();
  const dice = { seed: 1 };
  const sound = createDirector(
    async () => output,
    () => async (job) => renderOnce(job),
    () => random(dice),
  );
  const soloSamples = soloEffect && renderOnce({ kind: 'effect', name: soloEffect });
  const [mix, solo] = [silence(cues.length * TICK_SAMPLES), silence(cues.length * TICK_SAMPLES)];
  let mostVoices = 0;

  sound.music({ ...cues[0].music, next: undefined });
  await setImmediate();
  // As if the track had played since the stage began.
  output.now = Math.max(cues[0].tick * TICK_SECONDS, LEAD_SECONDS + FADE_SECONDS);
  for (const [index, { music, effects }] of cues.entries()) {
    sound.nextTick();
    for (const effect of effects) sound.effect(...effect);
    sound.music({ ...music, next: undefined });
    await setImmediate();
    const part = silence(TICK_SAMPLES);
    for (const voice of output.playing) {
      if (soloSamples ? voice.samples === soloSamples : voice.role === 'music') voice.mixInto(part);
    }
    mostVoices = Math.max(mostVoices, output.count().voices);
    addInto(solo, part, index * TICK_SAMPLES);
    addInto(mix, output.advance(TICK_SECONDS), index * TICK_SAMPLES);
  }
  return { mix, solo, mostVoices };
}
