import { describe, expect, it } from 'vitest';
import { RECIPES, render, SCORES } from '../../../src/browser/audio/library.js';
import { runAtOnce } from '../../../src/browser/audio/slices.js';
import { MUSIC_PEAK } from '../../../src/browser/audio/synth/master.js';
import { fromDecibels, peak, rms, SAMPLE_RATE } from '../../../src/browser/audio/synth/signal.js';

const HELD = Object.keys(RECIPES).filter((name) => RECIPES[name].held);
const STRUCK = Object.keys(RECIPES).filter((name) => !RECIPES[name].held);
const CONSTANT = STRUCK.filter((name) => /^(shot|wingman-shot|enemy-shot|hit|graze|march)\b/.test(name));

describe('the music', () => {
  it.each(Object.keys(SCORES))('renders %s level, centred and without a gap', { tags: 'long' }, (name) => {
    const track = runAtOnce(render({ kind: 'track', name }));
    const { left } = track;
    expect(peak(track)).toBeLessThan(MUSIC_PEAK + 1e-6);
    expect(Math.abs(20 * Math.log10(rms(track)) + 22)).toBeLessThan(1);
    expect(Math.abs(left.reduce((sum, sample) => sum + sample) / left.length)).toBeLessThan(0.002);
    expect(Math.abs(left[0] - left[left.length - 1])).toBeLessThan(0.03);
    for (let to = left.length; to >= SAMPLE_RATE; to -= SAMPLE_RATE) {
      expect(rms(track, to - SAMPLE_RATE, to)).toBeGreaterThan(fromDecibels(-36));
    }
  });
});

describe('the effects', () => {
  it.each(STRUCK)('renders %s short, at its level, and with no click at either end', (name) => {
    const sound = runAtOnce(render({ kind: 'effect', name }));
    const { length } = sound.left;
    expect(length / SAMPLE_RATE).toBeLessThan(3);
    expect(peak(sound)).toBeCloseTo(fromDecibels(RECIPES[name].peak), 3);
    expect(Math.max(peak(sound, 0, 1), peak(sound, length - 1))).toBeLessThan(0.001);
  });

  it.each(HELD)('renders %s as a quiet, steady loop with no seam, and has its start and stop', (name) => {
    const sound = runAtOnce(render({ kind: 'effect', name }));
    const { left } = sound;
    const bends = left.map((sample, i) => Math.abs(sample - 2 * left.at(i - 1) + left.at(i - 2)));
    expect(Math.max(bends[0], bends[1])).toBeLessThan(Math.max(...bends.subarray(2)));
    const tenths = [0, 1, 2, 3, 4].map((i) => rms(sound, (i * SAMPLE_RATE) / 10, ((i + 1) * SAMPLE_RATE) / 10));
    expect(Math.min(...tenths) / Math.max(...tenths)).toBeGreaterThan(fromDecibels(-3));
    expect(rms(sound)).toBeLessThan(fromDecibels(-30));
    expect(STRUCK).toEqual(expect.arrayContaining(Object.values(RECIPES[name].held)));
  });

  it.each(CONSTANT)('keeps %s, which is heard constantly, quiet and brief', (name) => {
    const sound = runAtOnce(render({ kind: 'effect', name }));
    expect(rms(sound)).toBeLessThan(fromDecibels(-30));
    expect(sound.left.length / SAMPLE_RATE).toBeLessThan(0.2);
  });
});
