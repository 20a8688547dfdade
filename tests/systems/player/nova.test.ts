import { describe, expect, it } from 'vitest';
import { bulletsOf } from '../../../src/core/bullets.js';
import { collisionSystem, combatSystem } from '../../../src/game/systems.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { novaEndSystem, novaSystem } from '../../../src/systems/player/nova.js';
import { isVulnerable } from '../../../src/systems/player/ships.js';
import { chainSystem } from '../../../src/systems/scoring/chain.js';
import { command, enemyAt, healthOf, ofType, orbAt, runSystems, shotAt, worldWith } from '../../support/world.js';

const NOVA = [novaSystem, combatSystem, novaEndSystem];

function charged(charge = 1, setup = {}) {
  const world = worldWith({}, setup);
  const ship = spawnPlayer(world, { x: 270, y: 600 });
  world.components.Player.nova[ship] = charge;
  return {
    world,
    ship,
    hull: healthOf(world, ship),
    tally: world.state.tallies[0],
    ...world.components,
    ...world.content,
  };
}

function kill(world) {
  enemyAt(world, 'dummy', 100, 100);
  shotAt(world, 100, 100);
  return runSystems(world, 1, collisionSystem);
}

describe('novaSystem', () => {
  it('clears enemy bullets and hurts everything on screen, for the whole charge', () => {
    const { world, ship, tally, Player, tuning } = charged();
    const targets = [enemyAt(world, 'tough', 20, 20), enemyAt(world, 'tough', 20, -50)];
    enemyAt(world, 'dummy', 50, 50);
    orbAt(world, 10, 10);
    const own = shotAt(world, 10, 10);
    command(world, ship, { nova: true });
    runSystems(world, 3, ...NOVA);
    expect(targets.map((target) => healthOf(world, target))).toEqual([1000 - tuning.novaDamage, 1000]);
    expect(bulletsOf(world)).toEqual([own]);
    expect([Player.nova[ship], tally.kills, isVulnerable(world, ship)]).toEqual([0, 1, false]);
  });

  it.each([
    [0.99, true],
    [1, false],
  ])('does nothing with a charge of %d when pressed is %s', (charge, nova) => {
    const { world, ship } = charged(charge);
    command(world, ship, { nova });
    expect(runSystems(world, 1, ...NOVA)).toEqual([]);
  });

  it.each([
    [0, 0],
    [1, 1],
  ])('pressed %d ticks after the last moment costs %d hull', (late, lost) => {
    const { world, ship, hull, tally, tuning } = charged();
    orbAt(world, 270, 600);
    runSystems(world, tuning.lateNovaTicks + late, ...NOVA, collisionSystem);
    command(world, ship, { nova: true });
    runSystems(world, 30, ...NOVA, collisionSystem);
    expect([healthOf(world, ship), tally.hitsTaken]).toEqual([hull - lost, lost]);
  });

  it('is charged by kills, faster with the reactor, and says once that it is ready', () => {
    const { world, ship, Player, tuning, upgrades } = charged(0, { loadout: { upgrades: { reactor: 1 } } });
    kill(world);
    expect(Player.nova[ship]).toBeCloseTo(tuning.novaPerKill * (1 + upgrades.reactor.step), 6);
    Player.nova[ship] = 0.9999;
    expect(ofType([...kill(world), ...kill(world)], 'nova-ready')).toHaveLength(1);
  });
});

describe('chainSystem', () => {
  it('multiplies the score of quick kills, up to a cap', () => {
    const { world, tally, tuning } = charged();
    const paid = Array.from({ length: 4 * tuning.maxMultiplier + 9 }, () => ofType(kill(world), 'score')[0].value);
    expect(paid.slice(0, 9)).toEqual([100, 100, 100, 100, 200, 200, 200, 200, 300]);
    expect([paid.at(-1), tally.bestChain]).toEqual([100 * tuning.maxMultiplier, paid.length]);
  });

  it('ends a chain that goes too long without a kill', () => {
    const { world, ship, Player, tuning } = charged();
    for (let i = 0; i < 5; i++) kill(world);
    runSystems(world, tuning.chainTicks - 1, chainSystem);
    expect(Player.chain[ship]).toBe(5);
    expect(runSystems(world, 1, chainSystem)).toMatchObject([{ type: 'chain-lost' }]);
    expect(Player.chain[ship]).toBe(0);
  });

  it('holds a chain while shots keep landing', () => {
    const { world, ship, Player, tuning } = charged();
    kill(world);
    enemyAt(world, 'tough', 100, 100);
    runSystems(world, tuning.chainTicks * 2, () => shotAt(world, 100, 100), collisionSystem, chainSystem);
    expect(Player.chain[ship]).toBe(1);
  });
});
