import { readStage } from '../../src/content/stage-file.js';
import { trace } from '../../src/game/trace.js';
import { attachGun } from '../../src/prefabs/gun.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import {
  bulletScriptSystem,
  firingSystem,
  guidanceSystem,
  lifetimeSystem,
  movementSystem,
} from '../../src/systems/index.js';
import { stageWith } from '../content/stages.js';
import { enemyAt, runSystems, worldWith } from './world.js';

/** A gun at (270, 180) that fires one volley of a pattern in the first tick, and a ship below it at (270, 600). */
export function range(pattern, { patterns, ...stage } = {}, setup = {}) {
  const world = worldWith({ ...stage, patterns: { ...patterns, tested: { cooldown: 100_000, ...pattern } } }, setup);
  const ship = spawnPlayer(world, { x: 270, y: 600 });
  const gun = enemyAt(world, 'tough', 270, 180);
  attachGun(world, gun, 'tested', 0);
  const play = (ticks) =>
    runSystems(world, ticks, firingSystem, guidanceSystem, bulletScriptSystem, movementSystem, lifetimeSystem);
  return { world, ship, gun, play };
}

/** A pattern's shots as [tick, angle, speed], with `$rank` at 0.5 and `$rand` at 0.25. */
export function shotsOf(pattern, ticks = 60) {
  const stage = readStage(stageWith({ patterns: { tested: pattern } }));
  return trace(stage, { pattern: 'tested', ticks, rank: 0.5, rand: 0.25 }).map((shot) => [
    shot.tick,
    shot.angle,
    shot.speed,
  ]);
}

/** A pattern that fires one bullet straight down at a speed of 2, with this script. */
export const oneBullet = (...script) => ({ script: [{ do: 'fire', speed: 2, script }] });
