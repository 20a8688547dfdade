import { addComponent, addEntity, observe, onAdd, onRemove, query, removeEntity } from 'bitecs';
import type { Store } from '../components/store.js';
import type { World } from './world.js';

/** Adds a component and sets every field, to 0 if not given: a reused id keeps its old data. */
export function attach<Component extends Store>(
  world: World,
  entity: number,
  component: Component,
  values: Partial<Record<keyof Component, number>> = {},
): void {
  addComponent(world, entity, component);
  for (const field in component) component[field][entity] = values[field] ?? 0;
}

/** Whether the stage's capacity allows another enemy, pickup or beam. */
export function hasRoom(world: World): boolean {
  return world.actors.size < world.content.stage.capacity.actors;
}

/** A new entity, at rest at a point. */
export function createActor(world: World, x: number, y: number): number {
  const { Spawn, Position, Velocity } = world.components;
  const entity = addEntity(world);
  const order = world.state.nextOrder++;
  attach(world, entity, Spawn, { order, tick: world.state.tick });
  attach(world, entity, Position, { x, y, previousX: x, previousY: y });
  attach(world, entity, Velocity);
  world.actors.set(order, entity);
  return entity;
}

/** The components that a pooled bullet has for good. */
function bulletComponents(world: World): Store[] {
  const { Spawn, Position, Velocity, Hitbox, Owner, Bullet, Steering } = world.components;
  return [Spawn, Position, Velocity, Hitbox, Owner, Bullet, Steering];
}

export function bulletsFull(world: World): boolean {
  return world.bullets.live.length >= world.content.stage.capacity.bullets;
}

/** Takes a bullet from the pool, which grows until it meets the need. The caller sets its fields. */
export function takeBullet(world: World): number {
  let bullet = world.bullets.parked.pop();
  if (bullet === undefined) {
    bullet = addEntity(world);
    world.bullets.all.push(bullet);
    for (const component of bulletComponents(world)) addComponent(world, bullet, component);
  }
  world.bullets.live.push(bullet);
  return bullet;
}

/** The entities with a component, oldest first. The list does not change under a loop that spawns or kills. */
export function inSpawnOrder(world: World, component: Store): readonly number[] {
  let entities = world.sorted.get(component);
  if (!entities) {
    // Watched only once asked for: a watch on a component of bullets would cost memory for every bullet.
    if (!world.sorted.has(component)) {
      for (const change of [onAdd, onRemove])
        observe(world, change(component), () => void world.sorted.set(component, undefined));
    }
    const { order } = world.components.Spawn;
    entities = Array.from(query(world, [component])).sort((a, b) => order[a] - order[b]);
    world.sorted.set(component, entities);
  }
  return entities;
}

/** As `inSpawnOrder`, without those that have died this tick. */
export function living(world: World, component: Store): readonly number[] {
  const entities = inSpawnOrder(world, component);
  const { dead } = world.components.Spawn;
  for (const entity of entities) {
    if (dead[entity]) return entities.filter((other) => !dead[other]);
  }
  return entities;
}

export function markDead(world: World, entity: number): void {
  world.components.Spawn.dead[entity] = 1;
}

export function isDead(world: World, entity: number): boolean {
  return world.components.Spawn.dead[entity] === 1;
}

export function ageOf(world: World, entity: number): number {
  return world.state.tick - world.components.Spawn.tick[entity];
}

/** True on the last tick of each period of an entity's life. */
export function isDue(world: World, entity: number, period: number): boolean {
  return (ageOf(world, entity) + 1) % period === 0;
}

/** Moves an entity with no sweep and no interpolation. */
export function teleport(world: World, entity: number, x: number, y: number): void {
  const { Position } = world.components;
  Position.x[entity] = Position.previousX[entity] = x;
  Position.y[entity] = Position.previousY[entity] = y;
}

/** Removes the dead, and parks dead bullets. */
export function sweep(world: World): void {
  const { Spawn, Velocity } = world.components;
  const { dead } = Spawn;
  for (const entity of world.actors.values()) {
    if (!dead[entity]) continue;
    world.actors.delete(Spawn.order[entity]);
    removeEntity(world, entity);
  }
  const { live, parked } = world.bullets;
  let kept = 0;
  for (let i = 0; i < live.length; i++) {
    const bullet = live[i];
    if (!dead[bullet]) {
      live[kept++] = bullet;
      continue;
    }
    Velocity.x[bullet] = Velocity.y[bullet] = 0;
    if (Spawn.order[bullet] in world.state.pierced) delete world.state.pierced[Spawn.order[bullet]];
    parked.push(bullet);
  }
  live.length = kept;
}
