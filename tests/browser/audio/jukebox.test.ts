import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { FADE_SECONDS, Jukebox } from '../../../src/browser/audio/jukebox.js';
import { FakeOutput, flat } from './fake-output.js';

function setUp() {
  const output = new FakeOutput();
  const loaded: string[] = [];
  const jukebox = new Jukebox(output, (name) => {
    loaded.push(name);
    return output.load(flat(1));
  });
  const wait = (fades: number): void => {
    output.advance(fades * FADE_SECONDS);
    vi.advanceTimersByTime(Math.round(fades * FADE_SECONDS * 1000));
  };
  const gains = (): number[] => output.playing.map((voice) => Number(voice.gain.toFixed(3)));
  return { output, jukebox, loaded, wait, gains };
}

describe('the jukebox', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('does nothing when asked for the current track', async () => {
    const { output, jukebox } = setUp();
    await Promise.all([jukebox.play('a'), jukebox.play('a')]);
    await jukebox.play('a');
    expect(output.started).toHaveLength(1);
  });

  it('cross-fades, then stops the old track', async () => {
    const { jukebox, wait, gains } = setUp();
    await jukebox.play('a');
    wait(1);
    await jukebox.play('b');
    wait(0.25);
    expect(gains()).toEqual([0.75, 0.25]);
    wait(0.75);
    expect(gains()).toEqual([1]);
    expect(jukebox.track).toBe('b');
  });

  it('carries on from where it was when a fade is interrupted', async () => {
    const { jukebox, wait, gains } = setUp();
    await jukebox.play('a');
    wait(1);
    await jukebox.play('b');
    wait(0.25);
    await jukebox.play('c');
    expect(gains()).toEqual([0.75, 0.25, 0]);
    wait(0.5);
    expect(gains()).toEqual([0.375, 0.125, 0.5]);
  });

  it('starts only the last of several tracks asked for while loading', async () => {
    const { output, jukebox } = setUp();
    await Promise.all(['a', 'b', 'a'].map((name) => jukebox.play(name)));
    expect([jukebox.track, output.started.length]).toEqual(['a', 1]);
  });

  it('fades out to silence', async () => {
    const { jukebox, wait, gains } = setUp();
    await jukebox.play('a');
    wait(1);
    await jukebox.play(null);
    wait(0.5);
    expect(gains()).toEqual([0.5]);
    wait(0.5);
    expect([jukebox.track, gains()]).toEqual([null, []]);
  });

  it('keeps only the three tracks used last', async () => {
    const { jukebox, loaded } = setUp();
    for (const name of 'abcadab') await jukebox.play(name);
    expect(loaded.join('')).toBe('abcdb');
  });
});
