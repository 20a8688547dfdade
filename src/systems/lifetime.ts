import { hasComponent } from 'bitecs';
import { markDead, removeDead } from '../core/entities.js';
import { Not, query, queryUnordered } from '../core/query.js';
import type { World } from '../core/world.js';
import { SCRIPT_MARGIN } from './bullet-scripts/bullet-scripts.js';
import { retire } from './stage/retirement.js';

/** How far beyond the view something goes before it is retired: more than any sprite outgrows its hitbox. */
const BULLET_MARGIN = 32;
const ACTOR_MARGIN = 60;
const STILL = { x: 0, y: 0 };

/** Retires whatever has outlived its time, or has left the view and is not on its way in; then removes the dead. */
export function lifetimeSystem(world: World): void {
  const { Lifetime, Transient, Bullet, Position, Velocity, Hitbox, Path, Anchored } = world.components;
  const { x, y } = Position;
  const { scroll } = world.state;
  const { x: left, y: top } = world.state.camera;
  const right = left + world.content.stage.field.width;
  const bottom = top + world.content.stage.field.height;
  const hasLeft = (entity: number, margin: number, viewX: number, viewY: number): boolean =>
    (x[entity] < left - margin && Velocity.x[entity] <= viewX) ||
    (x[entity] > right + margin && Velocity.x[entity] >= viewX) ||
    (y[entity] < top - margin && Velocity.y[entity] <= viewY) ||
    (y[entity] > bottom + margin && Velocity.y[entity] >= viewY);

  for (const actor of query(world, [Lifetime, Not(Bullet)])) {
    Lifetime.ticks[actor]--;
    if (Lifetime.ticks[actor] <= 0) markDead(world, actor);
  }
  for (const actor of query(world, [Transient, Position, Velocity, Hitbox, Not(Path)])) {
    const drift = scroll && hasComponent(world, actor, Anchored) ? scroll : STILL;
    if (hasLeft(actor, ACTOR_MARGIN + Hitbox.radius[actor], drift.x, drift.y)) retire(world, actor);
  }
  const mayReturn = (bullet: number): boolean =>
    hasComponent(world, bullet, world.components.Script) && !hasLeft(bullet, SCRIPT_MARGIN, 0, 0);
  // Both at once, since a second pass over the bullets shows in the benchmark.
  const bullets = queryUnordered(world, [Bullet, Lifetime, Position, Velocity]);
  const { ticks } = Lifetime;
  for (let i = 0; i < bullets.length; i++) {
    const bullet = bullets[i];
    ticks[bullet]--;
    if (ticks[bullet] <= 0 || (hasLeft(bullet, BULLET_MARGIN, 0, 0) && !mayReturn(bullet))) markDead(world, bullet);
  }
  removeDead(world);
}
