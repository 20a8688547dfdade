import { afterEach, describe, expect, it, vi } from 'vitest';
import { OfflineOutput } from '../../../scripts/audio/offline-output.js';
import { createSound } from '../../../src/browser/audio/create-sound.js';
import { createDirector } from '../../../src/browser/audio/director.js';
import { type Job, RECIPES, render } from '../../../src/browser/audio/library.js';
import { createRenderer } from '../../../src/browser/audio/renderer.js';
import { runAtOnce } from '../../../src/browser/audio/slices.js';
import { inFull } from '../../../src/browser/audio/sound.js';
import { flat } from './flat.js';

const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

function setUp() {
  const output = new OfflineOutput();
  output.running = false;
  const jobs: Job[] = [];
  const samples = flat(0.1);
  const sound = createDirector(
    async () => output,
    () => async (job) => {
      jobs.push(job);
      return samples;
    },
  );
  return { output, jobs, sound };
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('sound', () => {
  it('stays quietly unavailable where there is no audio', { timeout: 120_000 }, async () => {
    const warned = new Promise((resolve) => vi.spyOn(console, 'warn').mockImplementation(resolve));
    const sound = createSound();
    await warned;
    sound.unlock();
    sound.music(inFull('title'));
    sound.effect('hit');
    sound.setVolumes(1, 1);
    sound.setHidden(true);
    sound.nextTick();
    expect(sound.report()).toEqual({
      state: 'unavailable',
      voices: 0,
      track: null,
      arrangement: null,
      tracksPlaying: 0,
      effectsPlayed: 0,
    });
  });

  it('remembers what was asked before it loaded, and renders effects first', async () => {
    const { output, jobs, sound } = setUp();
    sound.music(inFull('title'));
    sound.setVolumes(0.4, 0.7);
    sound.unlock();
    await settle();
    sound.effect('hit');
    expect(sound.report()).toEqual({
      state: 'running',
      voices: 1,
      track: 'title',
      arrangement: 'full',
      tracksPlaying: 1,
      effectsPlayed: 1,
    });
    expect(output.playing.map((voice) => voice.volume)).toEqual([0.4, 0.7]);
    expect(jobs.map((job) => job.name)).toEqual([...Object.keys(RECIPES), 'title']);
  });

  it('drops effects until it is unlocked', async () => {
    const { sound } = setUp();
    await settle();
    sound.effect('hit');
    expect(sound.report()).toMatchObject({ state: 'suspended', effectsPlayed: 0 });
  });

  it('stays suspended while hidden, and does not double when shown', async () => {
    const { output, sound } = setUp();
    sound.music(inFull('title'));
    await settle();
    for (let round = 0; round < 3; round++) {
      sound.setHidden(true);
      sound.unlock();
      expect(sound.report().state).toBe('suspended');
      sound.setHidden(false);
      sound.setHidden(false);
    }
    expect([sound.report().state, output.started.length]).toEqual(['running', 1]);
  });

  it('keeps volumes within 0 to 1', async () => {
    const { output, sound } = setUp();
    sound.music(inFull('title'));
    await settle();
    const heard = [7, -1, Number.NaN].map((volume) => {
      sound.setVolumes(volume, 1);
      return output.playing[0].volume;
    });
    expect(heard).toEqual([1, 0, 0]);
  });
});

describe('the renderer', () => {
  class BrokenWorker extends EventTarget {
    postMessage(): void {
      this.dispatchEvent(new Event('error'));
    }
    terminate = vi.fn();
  }

  it.each([
    ['is missing', undefined],
    ['fails', BrokenWorker],
  ])('renders the same samples itself when the worker %s', async (_, worker) => {
    vi.stubGlobal('Worker', worker);
    const jobs = ['hit', 'graze'].map((name): Job => ({ kind: 'effect', name }));
    expect(await Promise.all(jobs.map(createRenderer()))).toEqual(jobs.map((job) => runAtOnce(render(job))));
  });
});
