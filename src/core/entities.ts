import { addEntity, removeEntity } from 'bitecs';
import { attach } from './attach.js';
import { bulletsOf, removeDeadBullets } from './bullets.js';
import { queryUnordered } from './query.js';
import type { World } from './world.js';

/** Whether the stage's capacity allows another actor: an entity that is not a bullet. */
export function hasRoomForActor(world: World): boolean {
  return actorsInCapacity(world) < world.content.stage.capacity.actors;
}

/** Wingmen and motes have limits of their own. */
export function actorsInCapacity(world: World): number {
  const { Mote, Wingman } = world.components;
  return world.actors.size - queryUnordered(world, [Mote]).length - queryUnordered(world, [Wingman]).length;
}

/** A new actor, at rest at a point. */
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

/** The actor with this spawn order, unless it has died. */
export function findActor(world: World, order: number): number | undefined {
  const actor = world.actors.get(order);
  return actor === undefined || isDead(world, actor) ? undefined : actor;
}

/** Bullets included, and those that have died this tick. */
export function countEntities(world: World): number {
  return world.actors.size + bulletsOf(world).length;
}

/** Queries pass over it from now on, and the lifetime system removes it at the end of the tick. */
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

/** Moves an entity with no path to collide along or to draw. */
export function teleport(world: World, entity: number, x: number, y: number): void {
  const { Position } = world.components;
  Position.x[entity] = Position.previousX[entity] = x;
  Position.y[entity] = Position.previousY[entity] = y;
}

export function removeDead(world: World): void {
  const { dead, order } = world.components.Spawn;
  for (const actor of world.actors.values()) {
    if (!dead[actor]) continue;
    world.actors.delete(order[actor]);
    removeEntity(world, actor);
  }
  removeDeadBullets(world);
}
