import { bulletsOf } from '../src/core/bullets.js';
import { between } from '../src/core/random.js';
import { restore } from '../src/core/restore.js';
import { snapshot } from '../src/core/snapshot.js';
import type { World } from '../src/core/world.js';
import type { GameOptions } from '../src/game/create-game.js';
import { createGame } from '../src/game/create-game.js';
import { createWorld } from '../src/game/create-world.js';
import { Playback } from '../src/game/replays/playback.js';
import { simulate } from '../src/game/simulate.js';
import { step } from '../src/game/step.js';
import { spawnBullet } from '../src/prefabs/bullet.js';
import { spawnEnemy } from '../src/prefabs/enemy.js';
import { spawnPlayer } from '../src/prefabs/player.js';

const BULLETS = 1500;
const ROLLBACK_TICKS = 8;
const SEEKS = 200;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

function millisecondsFor(action: () => void): number {
  const started = performance.now();
  action();
  return performance.now() - started;
}

/** A ship and 30 enemies among 1,500 straight bullets, the cheapest kind to play, which end and are replaced. */
function bulletField(): { world: World; refill(): void } {
  const world = createWorld();
  spawnPlayer(world, { x: 20, y: 700 });
  for (let i = 0; i < 30; i++) spawnEnemy(world, { enemy: 'buoy', x: 30 + i * 16, y: 60, pace: 0 });
  const random = { seed: 1 };
  const refill = (): void => {
    while (bulletsOf(world).length < BULLETS) {
      const [x, y, angle, ticks] = [
        [200, 400],
        [200, 400],
        [0, 360],
        [30, 180],
      ].map(([min, max]) => between(random, min, max));
      spawnBullet(world, { bullet: 'orb', x, y, angle, speed: 1, ticks });
    }
  };
  return { world, refill };
}

/** A snapshot, and its restore eight ticks later, against one tick: medians of 2,000 rollbacks. */
export function rollbackCost(): { tickMs: number; rollbackMs: number } {
  const { world, refill } = bulletField();
  const [ticks, rollbacks]: number[][] = [[], []];
  const play = (): void => {
    ticks.push(millisecondsFor(() => step(world)));
    refill();
  };
  for (let i = 0; i < 2000; i++) {
    play();
    const started = performance.now();
    const saved = snapshot(world);
    const savingMs = performance.now() - started;
    for (let ahead = 0; ahead < ROLLBACK_TICKS; ahead++) play();
    rollbacks.push(savingMs + millisecondsFor(() => restore(world, saved)));
  }
  return { tickMs: median(ticks), rollbackMs: median(rollbacks) };
}

/** The slowest of 200 seeks to random moments, in milliseconds, in a replay that has been played through. */
export function slowestSeek(options: GameOptions, ticks: number): number {
  const replay = simulate(createGame(options), 'novice', ticks);
  const playback = new Playback(replay);
  playback.seek(replay.ticks);
  const random = { seed: 1 };
  const seek = (): boolean => playback.seek(between(random, 0, replay.ticks));
  return Math.max(...Array.from({ length: SEEKS }, () => millisecondsFor(seek)));
}
