import type { Script } from '../src/content/schema/bullet-script.js';
import { STAGE_FORMAT, STAGE_VERSION } from '../src/content/schema/stage.js';
import { bulletsOf } from '../src/core/bullets.js';
import type { World } from '../src/core/world.js';
import { createGame } from '../src/game/create-game.js';
import { step } from '../src/game/step.js';
import { spawnBullet } from '../src/prefabs/bullet.js';
import { spawnEnemy } from '../src/prefabs/enemy.js';

const BULLETS = 10_000;
const LIFE = 125;
const RING = BULLETS / LIFE;
const GUN = { x: 960, y: 500 };
const ROUNDS = 20;
const TICKS_A_ROUND = 50;

/** What each bullet does. Each script is still running when its bullet ends. */
export const BENCHMARK_SCRIPTS: Record<string, Script> = {
  'stop, aim and go': [
    { do: 'steer', speed: 0, ticks: 40 },
    { do: 'steer', wait: 60, aim: 'player', angle: '$rand * 20 - 10', speed: '1 + $rank', ticks: 30 },
    { do: 'wait', ticks: LIFE },
  ],
  'always weaving': [
    {
      do: 'repeat',
      every: 20,
      steps: [{ do: 'steer', turn: '2 - $i % 2 * 4', speed: '1.5 + $i % 2', ticks: 20 }],
    },
  ],
};

/** A tick of a world in which a ring is fired every tick, so that 10,000 bullets are alive. */
function tickOf(script: Script | undefined): () => void {
  const fire = { do: 'fire', ring: RING, speed: 2, script } as const;
  const world: World = createGame({
    stage: {
      format: STAGE_FORMAT,
      version: STAGE_VERSION,
      id: 'rings',
      name: 'Rings',
      field: { width: 1920, height: 1920 },
      capacity: { bullets: 2 * BULLETS, actors: 16 },
      enemies: { gun: { sprite: 'buoy', radius: 10, gun: script && 'rings' } },
      patterns: script && { rings: { life: LIFE + 1, script: [{ do: 'repeat', every: 1, steps: [fire] }] } },
      script: [{ do: 'calm', wait: 400_000 }],
    },
  });
  spawnEnemy(world, { enemy: 'gun', ...GUN });
  const tick = (): void => {
    for (let n = 0; n < RING && !script; n++)
      spawnBullet(world, { bullet: 'orb', ...GUN, angle: (n * 360) / RING, speed: 2, ticks: LIFE + 1 });
    step(world);
  };
  for (let i = 0; i < 3 * LIFE; i++) tick();
  if (bulletsOf(world).length !== BULLETS) throw new Error(`${bulletsOf(world).length} bullets, not ${BULLETS}`);
  return tick;
}

/** The median tick with scripted bullets, and with plain ones in a world that has no scripts. They take turns. */
export function scriptCost(script: Script): { scriptedMs: number; plainMs: number } {
  const ticks = [tickOf(script), tickOf(undefined)];
  const times: number[][] = [[], []];
  for (let i = 0; i < 2 * ROUNDS * TICKS_A_ROUND; i++) {
    const turn = Math.floor(i / TICKS_A_ROUND) % 2;
    const started = performance.now();
    ticks[turn]();
    times[turn].push(performance.now() - started);
  }
  const [scriptedMs, plainMs] = times.map((each) => each.sort((a, b) => a - b)[each.length >> 1]);
  return { scriptedMs, plainMs };
}
