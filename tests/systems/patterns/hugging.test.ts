import { describe, expect, it } from 'vitest';
import { CAMPAIGN } from '../../../src/content/built-in.js';
import { teleport } from '../../../src/core/entities.js';
import { createGame } from '../../../src/game/create-game.js';
import { step } from '../../../src/game/step.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { huggingSystem } from '../../../src/systems/patterns/hugging.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { all, enemyAt, ofType, placeOf, runSystems, worldWith } from '../../support/world.js';

const stage = {
  enemies: {
    chief: { radius: 30, boss: { title: 'Chief', x: 0.5, y: 0.2, phases: [{ name: 'One', health: 9, gun: 'rapid' }] } },
    gunner: { gun: 'rapid' },
  },
  patterns: { rapid: { cooldown: 2, emitters: [{ shape: 'fan' }] } },
};

describe('huggingSystem', () => {
  it('warns a ship that stays beside a boss, and then lets the boss fire at point-blank range', () => {
    const world = worldWith({ ...stage, script: [{ do: 'boss', enemy: 'chief' }] });
    spawnPlayer(world, { x: 270, y: 250 });
    runSystems(world, 100, spawningSystem, firingSystem);
    teleport(world, all(world, 'Boss')[0], 270, 200);
    const fight = (ticks) => runSystems(world, ticks, huggingSystem, firingSystem).map(({ type }) => type);
    expect(fight(world.content.tuning.hugPatience - 1)).toEqual(['hug-warning']);
    expect(fight(5)).toContain('enemy-shot');
  });

  it('leaves a lesser enemy silent', () => {
    const world = worldWith(stage);
    spawnPlayer(world, { x: 270, y: 250 });
    enemyAt(world, 'gunner', 270, 200);
    expect(runSystems(world, 300, huggingSystem, firingSystem)).toEqual([]);
  });

  it.each(CAMPAIGN)('keeps the boss of %s firing at a ship 61 px below its centre', (id) => {
    const world = createGame({ stage: id, bossPhase: 0, invulnerable: true });
    const [ship] = all(world, 'Player');
    let lastShot = -1;
    while (world.state.tick < 520) {
      const [boss] = all(world, 'Boss');
      if (boss !== undefined && world.state.tick > 150)
        teleport(world, ship, placeOf(world, boss).x, placeOf(world, boss).y + 61);
      step(world, [{}]);
      if (ofType(world.events, 'enemy-shot').length > 0 && boss !== undefined)
        lastShot = bossShot(world, boss, lastShot);
    }
    expect(lastShot).toBeGreaterThan(200);
  });
});

/** Parts fire too, so only a shot from the boss's own centre counts. */
function bossShot(world, boss, otherwise) {
  const { previousX, previousY } = world.components.Position;
  const isOwn = ({ x, y }) => Math.hypot(x - previousX[boss], y - previousY[boss]) < 5;
  return ofType(world.events, 'enemy-shot').some(isOwn) ? world.state.tick : otherwise;
}
