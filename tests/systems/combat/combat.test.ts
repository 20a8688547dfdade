import { describe, expect, it } from 'vitest';
import { isDead, markDead } from '../../../src/core/entities.js';
import { query } from '../../../src/core/query.js';
import { snapshot } from '../../../src/core/snapshot.js';
import { addSystem } from '../../../src/game/extension.js';
import { status } from '../../../src/game/status.js';
import { step } from '../../../src/game/step.js';
import { collisionSystem, PHASES } from '../../../src/game/systems.js';
import { spawnBoss } from '../../../src/prefabs/boss.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { collisionDetectionSystem } from '../../../src/systems/collision.js';
import { damageSystem } from '../../../src/systems/combat/damage.js';
import { deathSystem } from '../../../src/systems/combat/death.js';
import { guard } from '../../../src/systems/combat/guard.js';
import { impactSystem } from '../../../src/systems/combat/impact.js';
import { remainsSystem } from '../../../src/systems/combat/remains.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { rewardSystem } from '../../../src/systems/scoring/reward.js';
import { all, enemyAt, has, healthOf, hurt, orbAt, runSystems, shotAt, worldWith } from '../../support/world.js';

const phases = ['One', 'Two'].map((name) => ({ name, health: 10, gun: 'dot' }));

function arena() {
  const world = worldWith({
    enemies: {
      rock: { drop: 'heal', splits: { into: 'tough', count: 2 }, farewell: 'dot' },
      block: { role: 'cover' },
      chief: { points: 700, boss: { title: 'Chief', x: 0.5, y: 0.2, phases } },
    },
    patterns: { dot: { emitters: [{ shape: 'fan' }] } },
  });
  const ship = spawnPlayer(world, { x: 270, y: 600 });
  return { world, ship, tally: world.state.tallies[0], ...world.queues, ...world.components, ...world.content };
}

describe('each combat system alone', () => {
  it("collisionDetectionSystem lists each bullet's contacts in the order of its path, and changes nothing", () => {
    const { world, ship, contacts } = arena();
    const [far, near] = [100, 200].map((y) => enemyAt(world, 'dummy', 100, y));
    const [shot, orb] = [shotAt(world, 100, 300, { speed: 250 }), orbAt(world, 290, 600)];
    movementSystem(world);
    const before = snapshot(world);
    collisionDetectionSystem(world);
    expect(contacts).toMatchObject([
      { type: 'shot', bullet: shot, target: near },
      { type: 'shot', bullet: shot, target: far },
      { type: 'graze', bullet: orb, ship },
    ]);
    expect([snapshot(world), world.events]).toEqual([before, []]);
  });

  it('impactSystem spends a bullet on its first contact, as a hit', () => {
    const { world, contacts, hits } = arena();
    const targets = [1, 2].map(() => enemyAt(world, 'dummy', 100, 100));
    const bullet = shotAt(world, 100, 100, { damage: 4 });
    contacts.push(...targets.map((target) => ({ type: 'shot', bullet, target, time: 0 })));
    impactSystem(world);
    expect([contacts, hits]).toEqual([[], [{ target: targets[0], damage: 4, player: 0 }]]);
    expect([isDead(world, bullet), healthOf(world, targets[0])]).toEqual([true, 1]);
  });

  it('damageSystem takes health, credits the hit that took the last of it, and kills nothing', () => {
    const { world, hits, Enemy } = arena();
    const target = enemyAt(world, 'tough', 100, 100);
    hits.push(...[0, 1, 2].map((player) => ({ target, damage: 500, player })));
    damageSystem(world);
    expect([healthOf(world, target), Enemy.hurtBy[target], isDead(world, target), hits]).toEqual([0, 1, false, []]);
  });

  it('deathSystem kills once, and leaves the pay and the remains to others', () => {
    const { world, ship, tally, rewards, wrecks, Health, Enemy } = arena();
    const enemy = enemyAt(world, 'rock', 100, 100);
    Health.current[enemy] = 0;
    Enemy.hurtBy[enemy] = 0;
    deathSystem(world);
    deathSystem(world);
    expect(world.events).toMatchObject([{ type: 'destroyed' }]);
    expect([rewards, wrecks]).toEqual([[{ type: 'kill', ship, enemy }], [enemy]]);
    expect([tally.score, all(world, 'Enemy')]).toEqual([0, []]);
  });

  it('deathSystem names the material of what it destroys', () => {
    const world = worldWith({ enemies: { floe: { material: 'ice' } } });
    world.components.Health.current[enemyAt(world, 'floe', 100, 100)] = 0;
    deathSystem(world);
    expect(world.events).toMatchObject([{ type: 'destroyed', name: 'ice' }]);
  });

  it('rewardSystem pays each reward once', () => {
    const { world, ship, tally, rewards, tuning } = arena();
    rewards.push({ type: 'kill', ship, enemy: enemyAt(world, 'dummy', 0, 0) }, { type: 'graze', ship });
    runSystems(world, 2, rewardSystem);
    expect(tally).toMatchObject({ kills: 1, grazes: 1, bestChain: 1, score: 100 + tuning.grazePoints });
  });

  it('remainsSystem leaves the drop, the farewell and the pieces, once', () => {
    const { world, wrecks } = arena();
    wrecks.push(enemyAt(world, 'rock', 100, 100));
    markDead(world, wrecks[0]);
    runSystems(world, 2, remainsSystem);
    expect(['Pickup', 'Bullet', 'Enemy'].map((name) => all(world, name).length)).toEqual([1, 1, 2]);
  });
});

describe('whatever takes the last of its health', () => {
  const eventsOver = (world, ticks) =>
    Array.from({ length: ticks }, () => {
      step(world);
      return world.events.map(({ type }) => type);
    }).flat();

  it.each(PHASES)('kills an enemy or cover once, even a guarded one, from the %s phase', (phase) => {
    const { world, tally, Health, Enemy } = arena();
    for (const name of ['rock', 'block']) guard(world, enemyAt(world, name, 100, 100), 99);
    addSystem(world, phase, () => {
      for (const enemy of query(world, [Enemy])) Health.current[enemy] = 0;
    });
    expect(eventsOver(world, 3)).toEqual(['destroyed', 'destroyed']);
    expect([status(world).entities, tally.score]).toEqual([1, 0]);
  });

  it('pays the player who last hurt it', () => {
    const { world, tally, Health } = arena();
    const enemy = enemyAt(world, 'tough', 100, 100);
    hurt(world, enemy, 1, 0);
    Health.current[enemy] = -5;
    eventsOver(world, 3);
    expect(tally).toMatchObject({ kills: 1, score: 100 });
  });

  it("ends a boss's phase, and after the last kills the boss", () => {
    const { world, Health } = arena();
    const boss = spawnBoss(world, 'chief', 0, 0);
    const ends = phases.map(() => {
      Health.current[boss] = 0;
      return eventsOver(world, 3);
    });
    expect([ends, all(world, 'Enemy')]).toEqual([
      [
        ['phase-bonus', 'boss-phase'],
        ['phase-bonus', 'boss-destroyed'],
      ],
      [],
    ]);
  });

  it('downs a ship', () => {
    const { world, ship, Health } = arena();
    Health.current[ship] = 0;
    expect(eventsOver(world, 3)).toEqual(['player-down', 'failed']);
  });
});

describe('contacts are settled one at a time', () => {
  it.each([
    ['older', true],
    ['younger', false],
  ])('so a kill by the %s bullet, which fills the nova, earns a reprieve: %s', (_, killsFirst) => {
    const { world, ship, Player } = arena();
    Player.nova[ship] = 0.9999;
    enemyAt(world, 'dummy', 100, 100);
    const bullets = [() => shotAt(world, 100, 100), () => orbAt(world, 270, 600)];
    for (const fire of killsFirst ? bullets : bullets.toReversed()) fire();
    collisionSystem(world);
    expect(has(world, ship, 'Reprieve')).toBe(killsFirst);
  });

  it('so a blast hits what its target has split into', () => {
    const { world, bullets } = arena();
    enemyAt(world, 'rock', 100, 100);
    shotAt(world, 100, 100, { bullet: Object.keys(bullets).find((name) => bullets[name].blast), damage: 3 });
    collisionSystem(world);
    expect(all(world, 'Enemy').map((piece) => healthOf(world, piece))).toEqual([997, 997]);
  });
});
