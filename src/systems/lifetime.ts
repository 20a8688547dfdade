import { markDead, removeDead } from '../core/entities.js';
import { Not, query, queryUnordered } from '../core/query.js';
import type { World } from '../core/world.js';

/** How far beyond the view something goes before it is retired: more than any sprite outgrows its hitbox. */
const BULLET_MARGIN = 32;
const ACTOR_MARGIN = 60;

/** Retires whatever has outlived its time, or has left the view and is not on its way in; then removes the dead. */
export function lifetimeSystem(world: World): void {
  const { Lifetime, Transient, Bullet, Position, Velocity, Hitbox } = world.components;
  const { x, y } = Position;
  const { x: left, y: top } = world.state.camera;
  const right = left + world.content.stage.field.width;
  const bottom = top + world.content.stage.field.height;
  const hasLeft = (entity: number, margin: number): boolean =>
    (x[entity] < left - margin && Velocity.x[entity] <= 0) ||
    (x[entity] > right + margin && Velocity.x[entity] >= 0) ||
    (y[entity] < top - margin && Velocity.y[entity] <= 0) ||
    (y[entity] > bottom + margin && Velocity.y[entity] >= 0);

  for (const actor of query(world, [Lifetime, Not(Bullet)])) {
    Lifetime.ticks[actor]--;
    if (Lifetime.ticks[actor] <= 0) markDead(world, actor);
  }
  for (const actor of query(world, [Transient, Position, Velocity, Hitbox])) {
    if (hasLeft(actor, ACTOR_MARGIN + Hitbox.radius[actor])) markDead(world, actor);
  }
  // Both at once, since a second pass over the bullets shows in the benchmark.
  const bullets = queryUnordered(world, [Bullet, Lifetime, Position, Velocity]);
  const { ticks } = Lifetime;
  for (let i = 0; i < bullets.length; i++) {
    const bullet = bullets[i];
    ticks[bullet]--;
    if (ticks[bullet] <= 0 || hasLeft(bullet, BULLET_MARGIN)) markDead(world, bullet);
  }
  removeDead(world);
}
