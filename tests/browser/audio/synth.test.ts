import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { INSTRUMENTS } from '../../../src/browser/audio/library.js';
import { runAtOnce } from '../../../src/browser/audio/slices.js';
import { arrange } from '../../../src/browser/audio/synth/arrange.js';
import { renderEffect } from '../../../src/browser/audio/synth/effect.js';
import { RecipeSchema } from '../../../src/browser/audio/synth/schema.js';
import { type Score, ScoreSchema } from '../../../src/browser/audio/synth/score-schema.js';
import { rms, SAMPLE_RATE, type Samples, toSamples } from '../../../src/browser/audio/synth/signal.js';
import { renderTrack } from '../../../src/browser/audio/synth/track.js';

/** A steady half second of one layer. */
function steady(layer: object): Samples {
  const recipe = v.parse(RecipeSchema, { peak: -6, layers: [{ decay: 1, sustain: 1, ...layer }] });
  return runAtOnce(renderEffect(recipe)).left.subarray(toSamples(0.25), toSamples(0.75));
}

function strengthAt(samples: Samples, hz: number): number {
  const angle = (2 * Math.PI * hz) / SAMPLE_RATE;
  const along = (wave: (x: number) => number): number => samples.reduce((sum, x, i) => sum + x * wave(angle * i), 0);
  return Math.hypot(along(Math.cos), along(Math.sin)) / samples.length;
}

function score(chords: string, bar: string, order = ['a']): Score {
  const sections = { a: { chords, play: { bell: 'tune' } } };
  return v.parse(ScoreSchema, {
    title: 'Test',
    key: 'C major',
    bpm: 120,
    room: 1,
    order,
    sections,
    patterns: { tune: [bar] },
    grooves: {},
  });
}

describe('the synthesiser', () => {
  it.each(['saw', 'square', 'pulse', 'triangle'])('keeps the aliases of a high %s 60 dB down', (wave) => {
    const samples = steady({ wave, hz: 3100 });
    // The 15th harmonic, at 46,500 Hz, folds back to 1,500 Hz.
    expect(strengthAt(samples, 1500) / strengthAt(samples, 3100)).toBeLessThan(0.001);
  });

  it('tunes A4 to 440 Hz', () => {
    const samples = steady({ wave: 'sine', notes: 'A4' });
    expect(strengthAt(samples, 440)).toBeGreaterThan(100 * strengthAt(samples, 442));
  });

  it('filters at 12 dB an octave', () => {
    const samples = steady({ wave: 'saw', hz: 200, filter: { hz: 200 } });
    // The saw's own slope gives a factor of 2, and the filter's a factor of 4.
    expect(strengthAt(samples, 800) / strengthAt(samples, 1600)).toBeCloseTo(8, 0);
  });

  it('reads notes, rests, degrees and chords', () => {
    const { notes } = arrange(score('Am,F', 'C#5:2 -:2 10:4 *:8'), INSTRUMENTS);
    expect(notes.map(({ pitch, start }) => `${pitch}@${start}`)).toEqual(['73@0', '84@4', '65@8', '69@8', '60@8']);
  });

  it.each([
    [score('C', 'C4:15'), 'has 15 steps'],
    [score('C', 'H4:16'), '"H4" is not a note'],
    [score('Cx', 'C4:16'), '"Cx" is not a chord'],
    [score('C', 'C4:16', ['b']), 'no section called "b"'],
  ])('names the fault in broken score %#', (broken, message) => {
    expect(() => arrange(broken, INSTRUMENTS)).toThrow(message);
  });

  it('wraps tails round, so that a loop sounds like the piece played again', { timeout: 120_000 }, () => {
    const once = runAtOnce(renderTrack(score('C C C C', '-:14 C5:2'), INSTRUMENTS));
    const twice = runAtOnce(renderTrack(score('C C C C', '-:14 C5:2', ['a', 'a']), INSTRUMENTS));
    const second = twice.left.subarray(once.left.length);
    const error = once.left.reduce((worst, sample, i) => Math.max(worst, Math.abs(sample - second[i])), 0);
    expect(rms(once, 0, toSamples(0.1))).toBeGreaterThan(0.01);
    expect(error).toBeLessThan(0.001);
  });
});
