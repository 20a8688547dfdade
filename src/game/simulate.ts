import { LIMITS } from '../content/limits.js';
import type { World } from '../core/world.js';
import { createPilot, type Pilot, type PilotName } from './pilots/pilot.js';
import { Recorder, type Replay } from './replays/recording.js';

/** One pilot for each of a world's players. */
export function createPilots(world: World, name: PilotName): Pilot[] {
  return Array.from({ length: world.setup.players }, (_, player) =>
    createPilot(name, { player, seed: world.setup.seed }),
  );
}

/** Lets pilots fly a new world to its outcome or a tick limit, and returns the recording. `watch` follows each tick. */
export function simulate(world: World, pilot: PilotName, ticks: number = LIMITS.runTicks, watch?: () => void): Replay {
  const recorder = new Recorder(world);
  const pilots = createPilots(world, pilot);
  while (world.state.outcome === 'playing' && world.state.tick < ticks) {
    recorder.step(pilots.map((fly) => fly(world)));
    watch?.();
  }
  return recorder.replay();
}
