import { describe, expect, it } from 'vitest';
import { attach } from '../../../src/core/attach.js';
import { teleport } from '../../../src/core/entities.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { revivalSystem } from '../../../src/systems/player/revival.js';
import { flyingPlayers, isVulnerable } from '../../../src/systems/player/ships.js';
import { outcomeSystem } from '../../../src/systems/stage/outcome.js';
import { command, healthOf, hitShip, runSystems, worldWith } from '../../support/world.js';

function downed() {
  const world = worldWith({}, { players: 2 });
  const [fallen, friend] = [spawnPlayer(world, { x: 100, y: 600 }), spawnPlayer(world, { x: 150, y: 600 })];
  const { Health, Look } = world.components;
  const sprite = () => world.tables.sprites.names[Look.sprite[fallen]];
  Health.current[fallen] = 1;
  hitShip(world, fallen);
  return { world, fallen, friend, sprite, ...world.content };
}

describe('revivalSystem', () => {
  it('brings back a player whose teammate stays by the beacon', () => {
    const { world, fallen, sprite, tuning, ships } = downed();
    runSystems(world, tuning.reviveTicks - 1, revivalSystem);
    expect(sprite()).toBe('beacon');
    expect(runSystems(world, 1, revivalSystem)).toMatchObject([{ type: 'revive', player: 0 }]);
    expect([sprite(), flyingPlayers(world).length, isVulnerable(world, fallen)]).toEqual([
      ships.kestrel.sprites.up,
      2,
      false,
    ]);
    expect(healthOf(world, fallen)).toBeGreaterThan(0);
  });

  it('drains the progress while the teammate is away', () => {
    const { world, fallen, friend } = downed();
    runSystems(world, 20, revivalSystem);
    teleport(world, friend, 400, 600);
    runSystems(world, 5, revivalSystem);
    expect(world.components.Downed.revival[fallen]).toBe(15);
    expect(runSystems(world, 1000, revivalSystem)).toEqual([]);
  });

  it('keeps a beacon from firing, and the stage going until all are down', () => {
    const { world, fallen, friend } = downed();
    command(world, fallen, { fire: true });
    expect(runSystems(world, 10, firingSystem, outcomeSystem)).toEqual([]);
    attach(world, friend, world.components.Downed);
    expect(runSystems(world, 10, outcomeSystem)).toMatchObject([{ type: 'failed' }]);
  });
});
