import { random } from '../../src/core/random.js';
import { Recorder } from '../../src/game/replays/recording.js';
import { createGame } from '../../src/index.js';
import { SKIRMISH } from '../content/stages.js';

/** A shield that no fight in these tests wears through, so that hits are recorded and the run goes on. */
export const STURDY = { ...SKIRMISH, shield: { max: 1000, perPoint: 1, regain: 0, every: 60 } };

/** Plays on with a new random position of the stick and buttons at every tick. */
export function flail(recorder, ticks, seed = 1, afterTick = () => {}) {
  const state = { seed };
  const axis = () => random(state) * 2 - 1;
  const command = () => ({ x: axis(), y: axis(), fire: axis() > 0, focus: axis() > 0, nova: axis() > 0 });
  for (let tick = 0; tick < ticks; tick++) {
    recorder.step(Array.from({ length: recorder.world.setup.players }, command));
    afterTick();
  }
  return recorder;
}

export const record = (ticks, options = {}) => flail(new Recorder(createGame({ stage: STURDY, ...options })), ticks);
