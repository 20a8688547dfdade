import { describe, expect, it } from 'vitest';
import { teleport } from '../../../src/core/entities.js';
import { combatSystem } from '../../../src/game/systems.js';
import { spawnBoss } from '../../../src/prefabs/boss.js';
import { scatterMotes } from '../../../src/prefabs/mote.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { bossSystem } from '../../../src/systems/combat/boss.js';
import { settleStardust } from '../../../src/systems/scoring/stardust.js';
import { all, enemyAt, hitShip, hurt, ofType, orbAt, runSystems, worldWith } from '../../support/world.js';

function fight(first = {}, { players = 1, difficulty = 'normal' } = {}) {
  const phases = [
    { name: 'One', health: 10, ...first },
    { name: 'Two', health: 10, bonus: 8000 },
  ];
  const chief = { points: 1000, stardust: 0, boss: { title: 'Chief', x: 0.5, y: 0.2, phases } };
  const world = worldWith({ enemies: { chief }, script: [{ do: 'boss', enemy: 'chief' }] }, { players, difficulty });
  const ships = Array.from({ length: players }, () => spawnPlayer(world));
  const boss = spawnBoss(world, 'chief', 0, 0);
  teleport(world, boss, 270, 140);
  const winAfter = (ticks) => {
    world.state.tick += ticks;
    hurt(world, boss, 1e6, 0);
    return ofType(runSystems(world, 1, bossSystem, combatSystem), 'phase-bonus').map(({ player, value }) => [
      player,
      value,
    ]);
  };
  return { world, ships, winAfter, tally: world.state.tallies[0], ...world.content.tuning };
}

describe("a phase's bonus", () => {
  it('drains to nothing over its limit, or over the usual time', () => {
    const { ticks, share } = fight().phaseBonus;
    expect([0, 150, 600].map((after) => fight({ bonus: 4000, limit: 600 }).winAfter(after))).toEqual([
      [[0, 4000]],
      [[0, 3000]],
      [],
    ]);
    expect(fight().winAfter(ticks / 2)).toEqual([[0, (1000 * share) / 2]]);
  });

  it('is larger where the patterns are denser', () => {
    expect(fight({ bonus: 4000 }, { difficulty: 'brutal' }).winAfter(0)).toEqual([[0, 6000]]);
  });

  it('takes no multiplier', () => {
    const { world, ships, winAfter, tally } = fight({ bonus: 4000 });
    world.components.Player.chain[ships[0]] = 100;
    winAfter(0);
    expect([tally.earned.bonuses, tally.bonuses]).toEqual([4000, 1]);
  });

  it('is lost by the player who is hit, for that phase only', () => {
    const { world, ships, winAfter, bossRestTicks } = fight({ bonus: 4000 }, { players: 2 });
    hitShip(world, ships[1]);
    hitShip(world, ships[1]);
    expect(ofType(world.events, 'bonus-lost')).toMatchObject([{ player: 1 }]);
    expect(winAfter(0)).toEqual([[0, 2000]]);
    expect(winAfter(bossRestTicks - 1)).toEqual([
      [0, 4000],
      [1, 4000],
    ]);
  });

  it('comes with its bullets as stardust, unless it times out', () => {
    const motesAfter = (end) => {
      const scene = fight({ limit: 100 });
      for (const x of [100, 200, 300]) orbAt(scene.world, x, 300);
      end(scene);
      return all(scene.world, 'Mote').length;
    };
    expect(motesAfter(({ winAfter }) => winAfter(0))).toBe(3);
    expect(motesAfter(({ world }) => runSystems(world, 101, bossSystem))).toBe(0);
  });

  it('takes with it the worth of all that could be milked from the phase', () => {
    const yieldAfter = (share) => {
      const { world, ships, tally, phaseBonus } = fight();
      world.state.tick += share * phaseBonus.ticks;
      world.queues.rewards.push({ type: 'graze', ship: ships[0] });
      hurt(world, enemyAt(world, 'dummy', 50, 50), 9, 0);
      scatterMotes(world, ships[0], { x: 0, y: 0 }, 10, 0);
      settleStardust(world);
      return tally.score;
    };
    expect([0.5, 1, 2].map(yieldAfter)).toEqual([yieldAfter(0) / 2, 0, 0]);
    expect(yieldAfter(0)).toBeGreaterThan(0);
  });
});
