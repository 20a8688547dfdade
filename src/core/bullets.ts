// Only this module knows that bullets are pooled. Adding and removing an entity costs 6 µs, so a dead bullet is
// parked, still marked dead, until it is needed again.

import { addComponent, addEntity, hasComponent, removeComponent } from 'bitecs';
import type { Store } from '../components/store.js';
import type { World } from './world.js';

export type Share = 'all' | 'some' | 'none';

/** The components that every bullet has. */
function bulletComponents({ components }: World): Store[] {
  const { Spawn, Position, Velocity, Hitbox, Owner, Lifetime, Bullet } = components;
  return [Spawn, Position, Velocity, Hitbox, Owner, Lifetime, Bullet];
}

/** How many of the bullets can have a component. */
export function bulletsWith(world: World, component: Store): Share {
  if (bulletComponents(world).includes(component)) return 'all';
  return world.bulletPool.extras.includes(component) ? 'some' : 'none';
}

export function isBullet(world: World, entity: number): boolean {
  return hasComponent(world, entity, world.components.Bullet);
}

/** Every bullet, oldest first, with those that have died this tick. */
export function bulletsOf(world: World): readonly number[] {
  return world.bulletPool.flying;
}

export function hasRoomForBullet(world: World): boolean {
  return bulletsOf(world).length < world.content.stage.capacity.bullets;
}

/** A new bullet, whose fields the caller sets. One that `isScripted` may already have `Script` and `Steering`. */
export function addBullet(world: World, isScripted = false): number {
  const { flying, parked } = world.bulletPool;
  let bullet = parked.pop();
  if (bullet === undefined) {
    bullet = addEntity(world);
    for (const component of bulletComponents(world)) addComponent(world, bullet, component);
  } else if (!isScripted && world.program.instructions.length > 0) {
    removeComponent(world, bullet, world.components.Script, world.components.Steering);
  }
  flying.push(bullet);
  return bullet;
}

/** Call this when an entity gains a component, so that the next bullet does not inherit it. */
export function noteAttachment(world: World, entity: number, component: Store): void {
  if (isBullet(world, entity) && bulletsWith(world, component) === 'none') world.bulletPool.extras.push(component);
}

export function removeDeadBullets(world: World): void {
  const { dead, order } = world.components.Spawn;
  const { flying, parked } = world.bulletPool;
  // Most bullets after a scripted one are scripted too, so these two stay until it is known.
  const { Script, Steering } = world.components;
  const extras = world.bulletPool.extras.filter((extra) => extra !== Script && extra !== Steering);
  const { pierced } = world.state;
  let kept = 0;
  for (let i = 0; i < flying.length; i++) {
    const bullet = flying[i];
    if (!dead[bullet]) {
      flying[kept++] = bullet;
      continue;
    }
    for (const extra of extras) removeComponent(world, bullet, extra);
    if (order[bullet] in pierced) delete pierced[order[bullet]];
    parked.push(bullet);
  }
  flying.length = kept;
}

/** Puts the same bullets in another order, as a restored snapshot has them. */
export function reorderBullets(world: World, bullets: readonly number[]): void {
  const { flying } = world.bulletPool;
  for (let i = 0; i < bullets.length; i++) flying[i] = bullets[i];
}
