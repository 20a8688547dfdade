import { describe, expect, it } from 'vitest';
import { attach, teleport } from '../../src/core/entities.js';
import { flyingPlayers } from '../../src/core/space.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import { firingSystem } from '../../src/systems/firing.js';
import { outcomeSystem } from '../../src/systems/outcome.js';
import { revivalSystem } from '../../src/systems/revival.js';
import { isVulnerable, landHit } from '../../src/systems/shared/player-damage.js';
import { command, healthOf, run, worldWith } from '../support/world.js';

function downed() {
  const world = worldWith({}, { players: 2 });
  const [fallen, friend] = [spawnPlayer(world, { x: 100, y: 600 }), spawnPlayer(world, { x: 150, y: 600 })];
  const { Health, Look } = world.components;
  const sprite = () => world.tables.sprites.names[Look.sprite[fallen]];
  Health.current[fallen] = 1;
  landHit(world, fallen);
  return { world, fallen, friend, sprite, ...world.content };
}

describe('revivalSystem', () => {
  it('brings back a player whose teammate stays by the beacon', () => {
    const { world, fallen, sprite, tuning, ships } = downed();
    run(world, tuning.reviveTicks - 1, revivalSystem);
    expect(sprite()).toBe('beacon');
    expect(run(world, 1, revivalSystem)).toMatchObject([{ type: 'revive', player: 0 }]);
    expect([sprite(), flyingPlayers(world).length, isVulnerable(world, fallen)]).toEqual([
      ships.kestrel.sprites.up,
      2,
      false,
    ]);
    expect(healthOf(world, fallen)).toBeGreaterThan(0);
  });

  it('drains the progress while the teammate is away', () => {
    const { world, fallen, friend } = downed();
    run(world, 20, revivalSystem);
    teleport(world, friend, 400, 600);
    run(world, 5, revivalSystem);
    expect(world.components.Downed.revival[fallen]).toBe(15);
    expect(run(world, 1000, revivalSystem)).toEqual([]);
  });

  it('keeps a beacon from firing, and the stage going until all are down', () => {
    const { world, fallen, friend } = downed();
    command(world, fallen, { fire: true });
    expect(run(world, 10, firingSystem, outcomeSystem)).toEqual([]);
    attach(world, friend, world.components.Downed);
    expect(run(world, 10, outcomeSystem)).toMatchObject([{ type: 'failed' }]);
  });
});
