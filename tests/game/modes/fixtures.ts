import { Run } from '../../../src/game/modes/run.js';
import { Recorder } from '../../../src/game/replays/recording.js';
import { createGame } from '../../../src/index.js';

/** A stage in which nothing happens. */
export const quietStage = (fields = {}) => ({
  format: 'starwake-stage',
  version: 1,
  id: 'trial',
  name: 'Trial',
  script: [{ do: 'calm', wait: 100_000 }],
  ...fields,
});

export const newRun = (purpose, game = {}, pilot = undefined) =>
  new Run('run', new Recorder(createGame({ stage: 'ascent-1', ...game })), { seats: [], ...purpose }, pilot);

export function play(run, ticks, command = {}, speed = 1) {
  for (let tick = 0; tick < ticks; tick++) run.step(() => [command], speed);
  return run;
}
