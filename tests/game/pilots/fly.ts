import { createGame } from '../../../src/game/create-game.js';
import { createPilot } from '../../../src/game/pilots/pilot.js';
import { step } from '../../../src/game/step.js';

/** Flies a stage to its outcome, with a hull that cannot fail and no nova to hide a mistake. */
export function fly(stage, name = 'expert', seed = 1, watch = (_world) => {}) {
  const world = createGame({ stage, seed, invulnerable: true });
  const pilot = createPilot(name, { seed });
  const { state } = world;
  while (state.outcome === 'playing' && state.tick < 3600) {
    step(world, [{ ...pilot(world), nova: false }]);
    watch(world);
  }
  const [{ hitsTaken, kills }] = state.tallies;
  return { outcome: state.outcome, hits: hitsTaken, kills };
}
