import { hasComponent } from 'bitecs';
import { query } from '../../src/core/query.js';
import { restore } from '../../src/core/restore.js';
import { snapshot } from '../../src/core/snapshot.js';
import { TICKS_PER_SECOND } from '../../src/core/state.js';
import type { World } from '../../src/core/world.js';
import { createPilot, type PilotName } from '../../src/game/pilots/pilot.js';
import { scoreOf } from '../../src/game/status.js';
import { step } from '../../src/game/step.js';

/** Seconds for which fire is held. */
export const WAITS = [0, 5, 15, 40];

export interface Stall {
  phase: string;
  wait: number;
  /** Earned from the start of the phase to its end. */
  points: number;
}

/** If a phase began in the last tick, flies it once for each wait, each time from a copy of this moment. */
export function stallsOfNewPhase(world: World, pilot: PilotName, newWorld: () => World): Stall[] {
  const phase = world.events.find(({ type }) => type === 'boss-phase')?.name;
  if (phase === undefined) return [];
  const saved = snapshot(world);
  return WAITS.map((wait) => {
    const copy = newWorld();
    restore(copy, saved);
    return { phase, wait, points: pointsOfPhase(copy, pilot, wait) };
  });
}

function pointsOfPhase(world: World, name: PilotName, wait: number): number {
  const { Boss, PhaseBonus } = world.components;
  const { state } = world;
  const boss = query(world, [Boss, PhaseBonus]).at(-1) as number;
  const pilot = createPilot(name, { seed: world.setup.seed });
  const [phase, before] = [Boss.phase[boss], scoreOf(world)];
  const opensFire = wait === 0 ? 0 : PhaseBonus.from[boss] + wait * TICKS_PER_SECOND;
  const goesOn = (): boolean => hasComponent(world, boss, Boss) && Boss.phase[boss] === phase;
  while (state.outcome === 'playing' && goesOn()) {
    // A good milker is not hit, so stalling must lose even with its bonus kept.
    PhaseBonus.forfeits[boss] = 0;
    step(world, [{ ...pilot(world), fire: state.tick >= opensFire }]);
  }
  // The rest between two phases, in which the bullets of the last arrive as stardust.
  for (let tick = 0; tick < world.content.tuning.bossRestTicks; tick++)
    step(world, [{ ...pilot(world), fire: false, nova: false }]);
  return scoreOf(world) - before;
}
