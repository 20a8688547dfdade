import { builtIn } from '../../src/content/built-in.js';
import { type BulletKind, HUES } from '../../src/content/schema/bullet.js';
import type { Setting } from '../../src/content/schema/scene.js';
import type { Point } from '../../src/core/maths.js';
import { settled } from '../../src/core/setting.js';
import type { World } from '../../src/core/world.js';
import { createWorld } from '../../src/game/create-world.js';
import { spawnBullet } from '../../src/prefabs/bullet.js';

export type Scene = Pick<Setting, 'place' | 'light' | 'weather'>;

export interface Sample extends Point {
  name: string;
  kind: BulletKind;
}

/** A bullet and a size for each row. */
const ROWS = [
  ['pellet', 0.5],
  ['pellet', 1],
  ['orb', 1],
  ['needle', 1],
  ['petal', 1],
  ['seeker', 1],
  ['star', 1],
  ['heavy', 1],
  ['orb', 3],
] as const;

/** Every built-in enemy bullet, in its own colours and in each hue, spread over the field. */
export const SAMPLES: Sample[] = ROWS.flatMap(([bullet, size], row) =>
  [undefined, ...HUES].map((hue, column) => ({
    name: `${hue ?? 'plain'}-${bullet}-${size * 100}`,
    kind: { ...builtIn.library.bullets[bullet], hue, size },
    x: 30 + column * 60,
    y: 44 + row * 78,
  })),
);

export function specimenWorld(scene: Scene): World {
  const world = createWorld({ bullets: Object.fromEntries(SAMPLES.map(({ name, kind }) => [name, kind])) });
  const { now, drift } = world.state.setting;
  world.state.setting = settled({ ...now, ...scene }, drift);
  for (const { name, x, y } of SAMPLES) spawnBullet(world, { bullet: name, x, y, angle: 90, speed: 1 });
  return world;
}
