import { describe, expect, it } from 'vitest';
import { hasRoomForActor } from '../../../src/core/entities.js';
import { combatSystem } from '../../../src/game/systems.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { explosiveSystem } from '../../../src/systems/combat/explosive.js';
import {
  all,
  enemyAt,
  enemyBullets,
  healthOf,
  hurt,
  ofType,
  orbAt,
  runSystems,
  worldWith,
} from '../../support/world.js';

function depot(stage = {}) {
  const world = worldWith({ enemies: { drum: { stardust: 0, explodes: { radius: 60, damage: 5 } } }, ...stage });
  const ship = spawnPlayer(world, { x: 100, y: 130 });
  const burn = () => ofType(runSystems(world, 60, explosiveSystem, combatSystem), 'explosion');
  return { world, ship, burn, tally: world.state.tallies[0] };
}

describe('explosiveSystem', () => {
  it("sets off a row one after another, to the player's credit, and stops at a gap", () => {
    const { world, burn, tally } = depot();
    const [first] = [100, 150, 200, 400].map((x) => enemyAt(world, 'drum', x, 100));
    hurt(world, first, 1, 0);
    const blasts = burn();
    expect(blasts.map(({ x }) => x)).toEqual([100, 150, 200]);
    expect(new Set(blasts.map(({ tick }) => tick)).size).toBe(3);
    expect([tally.kills, all(world, 'Enemy').length, all(world, 'Explosive')]).toEqual([3, 1, []]);
  });

  it('hurts enemies and turns bullets into stardust within its radius, and never hurts a ship', () => {
    const { world, ship, burn } = depot();
    const neighbour = enemyAt(world, 'tough', 140, 100);
    const [, far] = [150, 170].map((y) => orbAt(world, 100, y));
    hurt(world, enemyAt(world, 'drum', 100, 100), 1, 0);
    burn();
    expect([healthOf(world, neighbour), healthOf(world, ship)]).toEqual([995, 3]);
    expect([enemyBullets(world), all(world, 'Mote').length]).toEqual([[far], 1]);
  });

  it('still blows up when the stage is at its capacity', () => {
    const { world } = depot({ capacity: { bullets: 16, actors: 16 } });
    const drum = enemyAt(world, 'drum', 100, 100);
    while (hasRoomForActor(world)) enemyAt(world, 'dummy', 140, 100);
    hurt(world, drum, 1, 0);
    expect(all(world, 'Enemy')).toEqual([]);
  });
});
