import { getAllEntities } from 'bitecs';
import { describe, expect, it } from 'vitest';
import { endlessStageId } from '../../src/content/built-in.js';
import { FRONTS } from '../../src/content/schema/fields.js';
import { bulletsOf } from '../../src/core/bullet-pool.js';
import { markDead } from '../../src/core/entities.js';
import { isOnScreen } from '../../src/core/space.js';
import { TICKS_PER_SECOND } from '../../src/core/state.js';
import { createGame } from '../../src/game/create-game.js';
import { scoreOf, status } from '../../src/game/status.js';
import { step } from '../../src/game/step.js';
import { flyingPlayers } from '../../src/systems/player/ships.js';
import { all, mashing } from '../support/world.js';

const MINUTE = 60 * TICKS_PER_SECOND;

/** What is wrong with a world, if anything. */
function faults(world) {
  const { Position, Velocity, Health, Solid } = world.components;
  const found = [];
  for (const entity of [...world.actors.values(), ...bulletsOf(world)]) {
    const sum =
      Position.x[entity] + Position.y[entity] + Velocity.x[entity] + Velocity.y[entity] + Health.current[entity];
    if (!Number.isFinite(sum)) found.push('a number that is not finite');
  }
  for (const body of [...all(world, 'Player'), ...all(world, 'Pickup')]) {
    if (world.map?.blocks(Position.x[body], Position.y[body], Solid.half[body])) found.push('a body inside a solid');
  }
  if (flyingPlayers(world).some((ship) => !isOnScreen(world, ship))) found.push('a ship out of view');
  if (!Number.isSafeInteger(scoreOf(world))) found.push('a score that is not whole');
  return found.map((fault) => `${fault} at tick ${world.state.tick}`);
}

/** Plays random commands, and returns the most entities seen in each minute. */
function soak(world, minutes) {
  const peaks = Array(minutes).fill(0);
  for (let tick = 0; tick < minutes * MINUTE; tick++) {
    step(world, mashing(world.setup.seed, tick, world.setup.players));
    // Random play cannot stop a block from landing, so the soak clears it and carries on.
    if (world.state.landed) {
      for (const invader of all(world, 'Marcher')) markDead(world, invader);
      Object.assign(world.state, { landed: false, outcome: 'playing' });
    }
    const found = faults(world);
    if (found.length > 0) expect(found).toEqual([]);
    const minute = Math.floor(tick / MINUTE);
    peaks[minute] = Math.max(peaks[minute], world.actors.size);
  }
  return peaks;
}

describe.each(FRONTS)('random commands in endless %s', (front) => {
  it('break nothing in twelve minutes, and the entity count levels off', () => {
    const world = createGame({ stage: endlessStageId(front), seed: 5, invulnerable: true });
    const peaks = soak(world, 12);
    expect(world.state.outcome).toBe('playing');
    // The first minutes bring in new enemies and raise the caps.
    expect(Math.max(...peaks.slice(8))).toBeLessThanOrEqual(Math.max(...peaks.slice(0, 8)) * 1.25);
    expect(Math.max(...peaks)).toBeLessThan(world.content.stage.capacity.actors);
    expect(bulletsOf(world).length + world.bullets.parked.length).toBeLessThan(world.content.stage.capacity.bullets);
    expect(getAllEntities(world)).toHaveLength(status(world).entities + world.bullets.parked.length);
  });

  it('break nothing with four players on brutal at 100,000 points', () => {
    const world = createGame({
      stage: endlessStageId(front),
      seed: 6,
      players: 4,
      difficulty: 'brutal',
      invulnerable: true,
    });
    world.state.basePoints = 100_000;
    expect(Math.max(...soak(world, 1))).toBeLessThan(world.content.stage.capacity.actors);
  });
});
