import { describe, expect, it } from 'vitest';
import { OfflineOutput } from '../../../scripts/audio/offline-output.js';
import { MAX_VOICES, RESERVED_VOICES } from '../../../src/browser/audio/channels.js';
import { MUSIC_LIFT } from '../../../src/browser/audio/faders.js';
import { RECIPES, render } from '../../../src/browser/audio/library.js';
import { HOLD_TICKS, Mixer } from '../../../src/browser/audio/mixer.js';
import { runAtOnce } from '../../../src/browser/audio/slices.js';
import { MUSIC_PEAK } from '../../../src/browser/audio/synth/master.js';
import { peak } from '../../../src/browser/audio/synth/signal.js';
import { flat } from './flat.js';

const SHARED_VOICES = MAX_VOICES - RESERVED_VOICES;
const TICK = 1 / 60;
const HEAVY = { timeout: 120_000 };

/** Kinds named own0, own1... and other0, other1..., each a second long. */
async function setUp({ level = 0.01, vary = 0, random = (): number => 0.5 } = {}) {
  const output = new OfflineOutput();
  const mixer = new Mixer(output, random);
  const samples = flat(level);
  const clip = await output.load(samples);
  for (let i = 0; i < 30; i++) {
    mixer.add(`own${i}`, { ...RECIPES.hit, own: true, vary, voices: 2, gap: 1 }, samples, clip);
    mixer.add(`other${i}`, { ...RECIPES.hit, own: false, vary, voices: 2, gap: 1 }, samples, clip);
  }
  const playMany = (prefix: string, count: number): void => {
    for (let i = 0; i < count; i++) mixer.play(`${prefix}${i}`, 1);
  };
  const add = async (name, fields, level = 0.01) => {
    const own = flat(level);
    mixer.add(name, { ...RECIPES.hit, vary: 0, gap: 1, ...fields }, own, await output.load(own));
    return () => output.started.filter((voice) => voice.samples === own);
  };
  const wait = (ticks, eachTick = (_tick) => {}) => {
    for (let tick = 0; tick < ticks; tick++) {
      eachTick(tick);
      output.advance(TICK);
      mixer.nextTick();
    }
  };
  return { output, mixer, playMany, add, wait };
}

async function setUpWithRealEffects() {
  const output = new OfflineOutput();
  const mixer = new Mixer(output, () => 0.5);
  for (const [name, recipe] of Object.entries(RECIPES)) {
    const samples = runAtOnce(render({ kind: 'effect', name }));
    mixer.add(name, recipe, samples, await output.load(samples));
  }
  return { output, mixer };
}

describe('the mixer', () => {
  it('plays one sound of a kind in a tick', async () => {
    const { mixer, playMany } = await setUp();
    playMany('own', 2);
    playMany('own', 2);
    expect(mixer.played).toBe(2);
    mixer.nextTick();
    playMany('own', 2);
    expect(mixer.played).toBe(4);
  });

  it('replaces the oldest of a kind that has used up its voices', async () => {
    const { output, mixer } = await setUp();
    for (let tick = 0; tick < 3; tick++) {
      mixer.play('own0', 1);
      mixer.nextTick();
    }
    expect(output.started.map((voice) => voice.playing)).toEqual([false, true, true]);
  });

  it('keeps other sounds out of the reserved channels, stealing the oldest first', async () => {
    const { output, playMany } = await setUp();
    playMany('other', 30);
    expect(output.playing).toEqual(output.started.slice(-SHARED_VOICES));
  });

  it("never steals the player's reserved sounds, however old", async () => {
    const { output, playMany } = await setUp();
    playMany('own', RESERVED_VOICES);
    playMany('other', 30);
    expect(output.playing).toEqual([
      ...output.started.slice(0, RESERVED_VOICES),
      ...output.started.slice(-SHARED_VOICES),
    ]);
  });

  it("holds the voice limit when the player's sounds spill over", async () => {
    const { output, playMany } = await setUp();
    playMany('other', 30);
    playMany('own', 30);
    expect(output.playing).toEqual(output.started.slice(-MAX_VOICES));
  });

  it('starts a kind no more often than its gap allows', async () => {
    const { mixer, add, wait } = await setUp();
    await add('chime', { gap: 4 });
    wait(40, () => mixer.play('chime', 1));
    expect(mixer.played).toBe(10);
  });

  it('holds one voice for as long as a held sound is asked for, with a start and a stop', async () => {
    const { mixer, add, wait, playMany } = await setUp();
    const kinds = [await add('on', {}), await add('hum', { held: { start: 'on', stop: 'off' } }), await add('off', {})];
    const counts = () => kinds.map((voices) => voices().length);
    wait(200, (tick) => {
      if (tick % 4 === 0) mixer.play('hum', 1);
      playMany('other', 5);
      playMany('own', 20);
    });
    expect([counts(), kinds[1]()[0].playing]).toEqual([[1, 1, 0], true]);
    wait(HOLD_TICKS);
    expect([counts(), kinds[1]()[0].playing]).toEqual([[1, 1, 1], false]);
  });

  it('neither steals nor turns down a sound for those of a lower priority', async () => {
    const { mixer, add, playMany } = await setUp({ level: 0.5 });
    const alarms = await add('alarm', { priority: 2 }, 0.3);
    mixer.play('alarm', 1);
    playMany('other', 30);
    playMany('own', 30);
    expect(alarms()).toMatchObject([{ playing: true, volume: 1 }]);
  });

  it('ducks the music and lower priorities under a sound, until it has gone', async () => {
    const { output, mixer, add, wait } = await setUp();
    await add('alarm', { priority: 2, duck: 6 });
    const gains = () =>
      [mixer.musicGain, ...output.playing.map((voice) => voice.volume)].map((gain) => gain.toFixed(1));
    for (const name of ['own0', 'alarm']) mixer.play(name, 1);
    wait(30);
    expect(gains()).toEqual(['0.5', '0.5', '1.0']);
    wait(60);
    mixer.play('own0', 1);
    expect(gains()).toEqual(['1.0', '1.0']);
  });

  it('lets a nova that is spent at once cut off its own announcement, which would duck it', HEAVY, async () => {
    const { output, mixer } = await setUpWithRealEffects();
    for (const name of ['nova-ready', 'nova']) mixer.play(name, 1);
    expect(output.started.map((voice) => voice.playing)).toEqual([false, true]);
    expect(output.started[1].volume).toBe(1);
  });

  it('makes room for lifted music, and lets it down again', async () => {
    const { output, mixer, wait, playMany } = await setUp({ level: 0.5 });
    mixer.liftMusic(true);
    wait(40, () => playMany('own', 3));
    expect(mixer.musicGain).toBe(MUSIC_LIFT);
    expect(peak(output.advance(TICK)) + MUSIC_PEAK * MUSIC_LIFT).toBeLessThan(1);
    mixer.liftMusic(false);
    wait(40);
    expect(mixer.musicGain).toBe(1);
  });

  it('varies the pitch around the one asked for', async () => {
    const rolls = [0, 1];
    const { output, mixer } = await setUp({ vary: 3, random: () => rolls.shift() ?? 0.5 });
    mixer.play('own0', 2);
    mixer.play('own1', 2);
    expect(output.started[0].speed).toBeCloseTo(2 * 2 ** -0.25);
    expect(output.started[1].speed).toBeCloseTo(2 * 2 ** 0.25);
  });

  it('makes a playable speed of any pitch, and ignores unknown names', async () => {
    const { output, mixer } = await setUp();
    for (const [i, pitch] of [Number.NaN, -1, Number.POSITIVE_INFINITY].entries()) mixer.play(`own${i}`, pitch);
    mixer.play('kazoo', 1);
    expect(output.started.map((voice) => voice.speed)).toEqual([1, 0.25, 4]);
  });

  it('applies the volume to sounds already playing, and starts none when muted', async () => {
    const { output, mixer } = await setUp();
    mixer.play('own0', 1);
    mixer.setVolume(0.3);
    expect(output.started[0].volume).toBe(0.3);
    mixer.setVolume(0);
    mixer.play('own1', 1);
    expect(output.started.map((voice) => voice.volume)).toEqual([0]);
  });

  it('turns a pile-up down to fit beside the music, then recovers', async () => {
    const { output, mixer, playMany } = await setUp({ level: 0.5 });
    playMany('own', 30);
    expect(peak(output.advance(1))).toBeLessThan(1 - MUSIC_PEAK);
    for (let tick = 0; tick < 90; tick++) mixer.nextTick();
    mixer.play('own0', 1);
    expect(output.playing.map((voice) => voice.volume)).toEqual([1]);
  });

  it('leaves an ordinary fight within 3 dB of full volume', HEAVY, async () => {
    const { output, mixer } = await setUpWithRealEffects();
    const gaps = { 'shot-basic': 7, hit: 9, 'enemy-shot': 13, graze: 31, 'explosion-small': 23, 'pickup-gem': 41 };
    let lowest = 1;
    for (let tick = 1; tick < 600; tick++) {
      for (const [name, gap] of Object.entries(gaps)) if (tick % gap === 0) mixer.play(name, 1);
      lowest = Math.min(lowest, ...output.playing.map((voice) => voice.volume));
      output.advance(TICK);
      mixer.nextTick();
    }
    expect(mixer.played).toBeGreaterThan(200);
    expect(lowest).toBeGreaterThan(Math.SQRT1_2);
  });

  it.each([1, 7, 45])('does not clip with every effect fired each %i ticks over music', HEAVY, async (gap) => {
    const { output, mixer } = await setUpWithRealEffects();
    const loudestLast = Object.keys(RECIPES).sort((a, b) => RECIPES[a].peak - RECIPES[b].peak);
    // Worse than any track: it sits at the music's ceiling all the time.
    (await output.load(flat(MUSIC_PEAK))).loop(1, 0, 0);
    let highest = 0;
    for (let tick = 0; tick < 180; tick++) {
      if (tick % gap === 0) for (const name of loudestLast) mixer.play(name, 1);
      highest = Math.max(highest, peak(output.advance(TICK)));
      mixer.nextTick();
    }
    expect(highest).toBeGreaterThan(MUSIC_PEAK + 0.1);
    expect(highest).toBeLessThan(1);
  });
});
