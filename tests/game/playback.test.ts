import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtIn, builtInFiles, readCatalogue } from '../../src/content/built-in.js';
import { packCommand } from '../../src/core/commands.js';
import { createGame } from '../../src/game/create-game.js';
import { Playback, verifyReplay } from '../../src/game/replays/playback.js';
import { Recorder } from '../../src/game/replays/recording.js';
import { decodeReplay, encodeReplay } from '../../src/game/replays/replay-file.js';
import { Rewind } from '../../src/game/replays/rewind.js';
import { checksum, status } from '../../src/index.js';
import { flail, record, STURDY } from './recordings.js';

const recorder = record(0);
const sums = [checksum(recorder.world)];
const replay = flail(recorder, 1500, 1, () => sums.push(checksum(recorder.world))).replay();
const reloaded = (run) => decodeReplay(encodeReplay(run));

describe('recording', () => {
  it('keeps a checksum a second, the hits and the result', () => {
    const { score, players } = status(recorder.world);
    expect(replay.checksums).toEqual(sums.filter((_, tick) => tick > 0 && tick % 60 === 0));
    expect(replay.hits).toHaveLength(players[0].hitsTaken);
    expect(Math.min(score, replay.hits.length)).toBeGreaterThan(0);
    expect(verifyReplay(reloaded(replay))).toEqual({ ticks: 1500, score, mismatch: undefined });
  });

  it('stops at the outcome while the world plays on', () => {
    const late = record(200, { stage: { ...STURDY, timeLimit: 100 } });
    late.forgetFuture();
    expect(late.replay()).toMatchObject({ ticks: 100, result: { outcome: 'failed' } });
    expect(verifyReplay(reloaded(late.replay())).mismatch).toBeUndefined();
  });

  it('verifies under other balance data than it was played with', () => {
    const faster = { ...builtIn.library.ships.kestrel, speed: builtIn.library.ships.kestrel.speed + 1 };
    const catalogue = readCatalogue({
      ...builtInFiles,
      'data/ships.json': { ...builtIn.library.ships, kestrel: faster },
    });
    const [before, now] = [catalogue, builtIn].map((data) =>
      flail(new Recorder(createGame({ stage: 'ascent-1' }, data)), 120).replay(),
    );
    expect(before.checksums).not.toEqual(now.checksums);
    expect(verifyReplay(reloaded(before)).mismatch).toBeUndefined();
  });
});

describe('verifying', () => {
  it('catches a raised score, and recomputes the true one', () => {
    const { score } = replay.result;
    expect(verifyReplay({ ...replay, result: { ...replay.result, score: score + 1 } })).toEqual({
      ticks: 1500,
      score,
      mismatch: { tick: 1500, cause: `it claims a score of ${score + 1}, but plays to ${score}` },
    });
  });

  it('catches a claimed clear', () => {
    const { mismatch } = verifyReplay({ ...replay, result: { ...replay.result, outcome: 'cleared' } });
    expect(mismatch.cause).toBe('it claims "cleared", but plays to "playing"');
  });

  it('catches changed commands at the end of their second, or of the run', () => {
    const run = record(150).replay();
    const changed = (from) => ({ ...run, commands: [...run.commands].fill(packCommand({ y: -1 }), from, from + 10) });
    expect(verifyReplay(changed(70)).mismatch).toEqual({ tick: 120, cause: 'the checksum differs' });
    expect(verifyReplay(changed(130)).mismatch).toEqual({ tick: 150, cause: 'the final checksum differs' });
  });
});

describe('seeking', () => {
  it('reaches the state of straight play from anywhere', () => {
    const playback = new Playback(replay);
    const seek = (tick) => {
      expect(playback.seek(tick)).toBe(true);
      expect(checksum(playback.world)).toBe(sums[tick]);
    };
    fc.assert(fc.property(fc.noBias(fc.nat(1500)), seek), {
      seed: 1,
      numRuns: 20,
      examples: [[600], [1500], [599], [0]],
    });
    expect(playback.mismatch).toBeUndefined();
  });

  it('spreads a long way over several calls', () => {
    const playback = new Playback(replay);
    expect([1, 2, 3].map(() => [playback.seek(250, 100), playback.world.state.tick])).toEqual([
      [false, 100],
      [false, 200],
      [true, 250],
    ]);
  });

  it.each([
    [-5, 0],
    [10.6, 11],
    [Number.NaN, 0],
    [Infinity, 1500],
  ])('takes %d as tick %d', (asked, tick) => {
    const playback = new Playback(replay);
    expect([playback.seek(asked), playback.world.state.tick]).toEqual([true, tick]);
  });
});

it('takes over a replay at any moment, as a new one that verifies', () => {
  const original = structuredClone(replay);
  const playback = new Playback(replay);
  playback.seek(1400);
  playback.seek(730);
  const taken = flail(Recorder.continuing(playback.world, replay), 200, 2).replay();
  expect(taken.commands.slice(0, 730)).toEqual(replay.commands.slice(0, 730));
  expect(verifyReplay(reloaded(taken))).toMatchObject({ ticks: 930, mismatch: undefined });
  expect(replay).toEqual(original);
});

describe('rewinding', () => {
  const practice = (ticks, stage = STURDY) => {
    const run = record(0, { stage });
    const rewind = new Rewind(run);
    flail(run, ticks, 1, () => rewind.remember());
    return { run, rewind };
  };

  it('goes back five seconds at a time, as far as the start', () => {
    const { run, rewind } = practice(750);
    for (const tick of [450, 150, 0, 0]) {
      rewind.back();
      expect(checksum(run.world)).toBe(sums[tick]);
    }
  });

  it('undoes an outcome, and leaves a recording that verifies', () => {
    const { run, rewind } = practice(700, { ...STURDY, timeLimit: 610 });
    rewind.back();
    expect(status(run.world)).toMatchObject({ tick: 300, outcome: 'playing' });
    expect(verifyReplay(reloaded(flail(run, 100, 2).replay()))).toMatchObject({ ticks: 400, mismatch: undefined });
  });
});
