import { execFileSync } from 'node:child_process';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { createGame } from '../src/game/create-game.js';
import { verifyReplay } from '../src/game/replays/playback.js';
import { simulate } from '../src/game/simulate.js';

/** How many times faster than real time an expert's replay of a stage verifies: the median of five. */
export function replaySpeed(stage: string): number {
  const replay = simulate(createGame({ stage }), 'expert');
  const speeds = Array.from({ length: 5 }, () => {
    const started = performance.now();
    if (verifyReplay(replay).mismatch) throw new Error(`The replay of ${stage} does not verify`);
    return replay.ticks / TICKS_PER_SECOND / ((performance.now() - started) / 1000);
  });
  return speeds.sort((a, b) => a - b)[2];
}

/** The heap, in bytes, after 3 and after 30 minutes. */
export function heapOverTime(): number[] {
  return JSON.parse(String(execFileSync(process.execPath, ['scripts/run.js', 'bench/heap.ts'])));
}
