import { addEntity, getAllEntities } from 'bitecs';
import { describe, expect, it } from 'vitest';
import { endlessStageId } from '../../src/content/built-in.js';
import { FRONTS } from '../../src/content/schema/fields.js';
import { attach } from '../../src/core/attach.js';
import { bulletsOf } from '../../src/core/bullets.js';
import { actorsInCapacity, ageOf, countEntities, markDead, teleport } from '../../src/core/entities.js';
import { queryUnordered } from '../../src/core/query.js';
import { isOnScreen } from '../../src/core/space.js';
import { TICKS_PER_SECOND } from '../../src/core/state.js';
import { createGame } from '../../src/game/create-game.js';
import { addSystem } from '../../src/game/extension.js';
import { scoreOf } from '../../src/game/status.js';
import { step } from '../../src/game/step.js';
import { drainHealth } from '../../src/systems/combat/death.js';
import { allShips, flyingPlayers } from '../../src/systems/player/ships.js';
import { all, enemyAt, healthOf, mashing, ofType } from '../support/world.js';

const MINUTE = 60 * TICKS_PER_SECOND;

/** What must never be true between two ticks, and a way to make each true, which shows that it would be noticed. */
const FAULTS = {
  'a number that is not finite': {
    isIn(world) {
      const { Position, Velocity } = world.components;
      const isLost = (entity) =>
        !Number.isFinite(Position.x[entity] + Position.y[entity] + Velocity.x[entity] + Velocity.y[entity]);
      return queryUnordered(world, [Position, Velocity]).some(isLost) || !Number.isSafeInteger(scoreOf(world));
    },
    cause: (world) => world.components.Velocity.x.fill(Number.NaN),
  },
  'a ship or a pickup inside a solid': {
    isIn(world) {
      const { Position, Solid } = world.components;
      const bodies = [...all(world, 'Player'), ...all(world, 'Pickup')];
      return bodies.some((body) => world.map?.blocks(Position.x[body], Position.y[body], Solid.half[body]));
    },
    cause: (world) => teleport(world, allShips(world)[0], 0, world.map.height),
  },
  'a ship out of view': {
    isIn: (world) => flyingPlayers(world).some((ship) => !isOnScreen(world, ship)),
    cause: (world) => Object.assign(world.state.camera, { x: world.state.camera.x + 2000 }),
  },
  'an enemy that outlives its health': {
    isIn: (world) => all(world, 'Enemy').some((enemy) => !(healthOf(world, enemy) > 0)),
    cause: (world) => drainHealth(world, enemyAt(world, 'depot', 0, 0)),
  },
  'a passer-by that never leaves': {
    isIn: (world) => all(world, 'Course').some((entity) => ageOf(world, entity) > 2 * MINUTE),
    cause(world) {
      const stray = enemyAt(world, 'depot', 0, 0);
      attach(world, stray, world.components.Course);
      world.components.Spawn.tick[stray] -= 3 * MINUTE;
    },
  },
  'a note about a bullet that is gone': {
    isIn: (world) => Object.keys(world.state.pierced).length > bulletsOf(world).length,
    cause: (world) => Object.assign(world.state.pierced, Array(50).fill([])),
  },
  'work left in a queue': {
    isIn: (world) => Object.values(world.queues).some((queue) => queue.length > 0),
    cause: (world) => world.queues.contacts.push({ type: 'touch', ship: allShips(world)[0] }),
  },
  'an entity that the game has lost track of': {
    isIn: (world) =>
      world.state.tick % 60 === 0 &&
      getAllEntities(world).length !== countEntities(world) + world.bulletPool.parked.length,
    cause: (world) => addEntity(world),
  },
};

/** Plays random commands. Returns the first faults, if any, and for each minute its most actors and its kills. */
function soak(world, ticks) {
  const minutes = [];
  while (world.state.tick < ticks) {
    minutes[Math.floor(world.state.tick / MINUTE)] ??= { actors: 0, kills: 0 };
    step(world, mashing(world.setup.seed, world.state.tick, world.setup.players));
    const faults = Object.keys(FAULTS).filter((name) => FAULTS[name].isIn(world));
    if (faults.length > 0) return { faults, minutes };
    const minute = minutes.at(-1);
    minute.actors = Math.max(minute.actors, actorsInCapacity(world));
    minute.kills += ofType(world.events, 'destroyed').length;
  }
  return { faults: [], minutes };
}

function endless(front, options) {
  const world = createGame({ stage: endlessStageId(front), invulnerable: true, ...options });
  // Random play cannot stop a block from landing, so the soak clears it and carries on.
  addSystem(world, 'aftermath', () => {
    if (!world.state.landed) return;
    for (const invader of all(world, 'Marcher')) markDead(world, invader);
    world.state.landed = false;
  });
  return world;
}

it.each(Object.keys(FAULTS))('the soak would notice %s', (name) => {
  const world = endless('descent');
  addSystem(world, 'cleanup', () => world.state.tick === 59 && FAULTS[name].cause(world));
  expect(soak(world, 60).faults).toContain(name);
});

describe.each(FRONTS)('random commands in endless %s', (front) => {
  it('break nothing in twelve minutes, in which the fight goes on and the actors level off', { tags: 'long' }, () => {
    const world = endless(front, { seed: 5, loadout: { weapon: 'laser' } });
    const { faults, minutes } = soak(world, 12 * MINUTE);
    expect([faults, world.state.outcome]).toEqual([[], 'playing']);
    expect(minutes.filter(({ kills }) => kills === 0)).toEqual([]);
    // The first minutes bring in new enemies and raise the caps.
    const peaks = minutes.map(({ actors }) => actors);
    expect(Math.max(...peaks.slice(8))).toBeLessThanOrEqual(Math.max(...peaks.slice(0, 8)) * 1.25);
    expect(Math.max(...peaks)).toBeLessThan(world.content.stage.capacity.actors);
  });

  it('break nothing with four players on brutal at 100,000 points', () => {
    const world = endless(front, { seed: 6, players: 4, difficulty: 'brutal' });
    world.state.basePoints = 100_000;
    const { faults, minutes } = soak(world, MINUTE);
    expect(faults).toEqual([]);
    expect(minutes[0].actors).toBeLessThan(world.content.stage.capacity.actors);
  });
});
