// Prints the heap, in bytes, after 3 and after 30 minutes of one unrecorded endless run. It is a script of its own so
// that the heap holds nothing but the game.

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { TICKS_PER_SECOND } from '../src/core/state.js';
import { createGame } from '../src/game/create-game.js';
import { createPilots } from '../src/game/simulate.js';
import { step } from '../src/game/step.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;
const world = createGame({ stage: 'ascent-endless', invulnerable: true });
const pilots = createPilots(world, 'expert');
const heaps = [3, 30].map((minutes) => {
  while (world.state.tick < minutes * 60 * TICKS_PER_SECOND)
    step(
      world,
      pilots.map((fly) => fly(world)),
    );
  // Twice, since one collection can leave garbage that it only discovered.
  collect();
  collect();
  return process.memoryUsage().heapUsed;
});
console.log(JSON.stringify(heaps));
