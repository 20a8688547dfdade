import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { createGame } from '../src/game/create-game.js';
import { verifyReplay } from '../src/game/replays/playback.js';
import { crew, simulate } from '../src/game/simulate.js';
import { step } from '../src/game/step.js';

const MINUTE = 60 * TICKS_PER_SECOND;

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

/** The heap, in bytes, after 3 and after 30 minutes of one unrecorded endless run. */
export function heapOverTime(): number[] {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const world = createGame({ stage: 'ascent-endless', invulnerable: true });
  const pilots = crew(world, 'expert');
  return [3, 30].map((minutes) => {
    while (world.state.tick < minutes * MINUTE)
      step(
        world,
        pilots.map((fly) => fly(world)),
      );
    collect();
    return process.memoryUsage().heapUsed;
  });
}
