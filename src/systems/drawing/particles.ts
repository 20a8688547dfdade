import { hasComponent } from 'bitecs';
import { RADIANS_PER_DEGREE } from '../../core/maths.js';
import { queryUnordered } from '../../core/query.js';
import type { World } from '../../core/world.js';
import type { ParticleLike, Scene } from './scene.js';

/** Gives each bullet a particle. They are drawn in batches, one for each kind and side. */
export function drawBullets<Texture>(world: World, scene: Scene<Texture>, alpha: number): void {
  const { Bullet, Position, Velocity, Owner } = world.components;
  const { kinds } = world.tables.bullets;
  const bullets = queryUnordered(world, [Bullet, Position, Velocity, Owner]);
  const counts = countBullets(world, bullets);
  const batches = Array.from(counts, (count, i) => scene.batch(kinds[i >> 1], i & 1).show(count));
  placeBullets(world, bullets, batches, alpha);
}

function countBullets(world: World, bullets: readonly number[]): Int32Array {
  const { Bullet, Owner, Spawn } = world.components;
  const counts = new Int32Array(world.tables.bullets.kinds.length * 2);
  for (let i = 0; i < bullets.length; i++) {
    const bullet = bullets[i];
    counts[Bullet.kind[bullet] * 2 + Owner.side[bullet]] += 1 - Spawn.dead[bullet];
  }
  return counts;
}

function placeBullets(
  world: World,
  bullets: readonly number[],
  batches: (readonly ParticleLike[])[],
  alpha: number,
): void {
  const { Position, Bullet, Owner, Spawn } = world.components;
  const { x, y, previousX, previousY } = Position;
  const { kinds } = world.tables.bullets;
  const placed = new Int32Array(batches.length);
  for (let i = 0; i < bullets.length; i++) {
    const bullet = bullets[i];
    if (Spawn.dead[bullet]) continue;
    const kind = Bullet.kind[bullet];
    const batch = kind * 2 + Owner.side[bullet];
    const particle = batches[batch][placed[batch]++];
    particle.x = previousX[bullet] + (x[bullet] - previousX[bullet]) * alpha;
    particle.y = previousY[bullet] + (y[bullet] - previousY[bullet]) * alpha;
    if (kinds[kind].pointed) particle.rotation = rotationOf(world, bullet);
  }
}

/** A bullet that a script has stopped points the way that it will go. */
function rotationOf(world: World, bullet: number): number {
  const { Velocity, Steering } = world.components;
  const x = Velocity.x[bullet];
  const y = Velocity.y[bullet];
  const isHeld = x === 0 && y === 0 && hasComponent(world, bullet, Steering);
  return isHeld ? Steering.angle[bullet] * RADIANS_PER_DEGREE : Math.atan2(y, x);
}
