import { describe, expect, it } from 'vitest';
import { RECIPES, render, SCORES } from '../../../src/browser/audio/library.js';
import { runAtOnce } from '../../../src/browser/audio/slices.js';
import { MUSIC_PEAK } from '../../../src/browser/audio/synth/master.js';
import { fromDecibels, peak, rms, SAMPLE_RATE } from '../../../src/browser/audio/synth/signal.js';

const CONSTANT = Object.keys(RECIPES).filter((name) => /^(shot-.*|enemy-shot|hit|graze|march)$/.test(name));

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
  it.each(Object.keys(RECIPES))('renders %s short, at its level, and with no click at either end', (name) => {
    const sound = runAtOnce(render({ kind: 'effect', name }));
    const { length } = sound.left;
    expect(length / SAMPLE_RATE).toBeLessThan(3);
    expect(peak(sound)).toBeCloseTo(fromDecibels(RECIPES[name].peak), 3);
    expect(Math.max(peak(sound, 0, 1), peak(sound, length - 1))).toBeLessThan(0.001);
  });

  it.each(CONSTANT)('keeps %s, which is heard constantly, quiet and brief', (name) => {
    const sound = runAtOnce(render({ kind: 'effect', name }));
    expect(rms(sound)).toBeLessThan(fromDecibels(-30));
    expect(sound.left.length / SAMPLE_RATE).toBeLessThan(0.2);
  });
});
