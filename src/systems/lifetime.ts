import { living, markDead, sweep } from '../core/entities.js';
import type { World } from '../core/world.js';

/** How far beyond the view something goes before it is retired: more than any sprite outgrows its hitbox. */
const BULLET_MARGIN = 32;
const ACTOR_MARGIN = 60;

/** Retires whatever has outlived its time, or has left the view and is not on its way in; then sweeps the dead. */
export function lifetimeSystem(world: World): void {
  const { Lifetime, Transient, Bullet, Position, Velocity, Hitbox, Spawn } = world.components;
  const { x, y } = Position;
  const { x: left, y: top } = world.state.camera;
  const right = left + world.content.stage.field.width;
  const bottom = top + world.content.stage.field.height;
  const hasLeft = (entity: number, margin: number): boolean =>
    (x[entity] < left - margin && Velocity.x[entity] <= 0) ||
    (x[entity] > right + margin && Velocity.x[entity] >= 0) ||
    (y[entity] < top - margin && Velocity.y[entity] <= 0) ||
    (y[entity] > bottom + margin && Velocity.y[entity] >= 0);

  for (const entity of living(world, Lifetime)) {
    if (--Lifetime.ticks[entity] <= 0) markDead(world, entity);
  }
  for (const entity of living(world, Transient)) {
    if (hasLeft(entity, ACTOR_MARGIN + Hitbox.radius[entity])) markDead(world, entity);
  }
  const { all } = world.bullets;
  for (let i = 0; i < all.length; i++) {
    const bullet = all[i];
    if (!Spawn.dead[bullet] && (--Bullet.ticks[bullet] <= 0 || hasLeft(bullet, BULLET_MARGIN))) markDead(world, bullet);
  }
  sweep(world);
}
