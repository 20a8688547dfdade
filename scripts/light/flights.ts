import type { World } from '../../src/core/world.js';
import { createGame, type GameOptions } from '../../src/game/create-game.js';
import { createPilots } from '../../src/game/simulate.js';
import { step } from '../../src/game/step.js';

export interface Flight {
  world: World;
  step(): void;
}

/** A stage as the expert pilot flies it: the same in Node, where stretches are chosen, as in the page. */
export function startFlight(options: GameOptions): Flight {
  const world = createGame(options);
  const pilots = createPilots(world, 'expert');
  const commands = () => pilots.map((fly) => fly(world));
  return { world, step: () => void step(world, commands()) };
}
