import { hasComponent } from 'bitecs';
import { findActor, markDead, removeDead, teleport } from './entities.js';
import { cos, type Point, sin } from './maths.js';
import { moveTo } from './move-to.js';
import { query } from './query.js';
import type { World } from './world.js';

// A rider is a part, a segment or a gun: an entity that goes wherever another one does.

/** What a rider rides on, unless that has died. */
export function hostOf(world: World, rider: number): number | undefined {
  const { Attachment, Segment, Muzzle } = world.components;
  if (hasComponent(world, rider, Attachment)) return findActor(world, Attachment.parent[rider]);
  if (hasComponent(world, rider, Segment)) return findActor(world, Segment.head[rider]);
  return hasComponent(world, rider, Muzzle) ? findActor(world, Muzzle.parent[rider]) : undefined;
}

/** An entity, all that rides on it, and all that rides on those. */
export function withRiders(world: World, entity: number): number[] {
  const { Attachment, Segment, Muzzle, Spawn } = world.components;
  const riders = [Attachment, Segment, Muzzle].flatMap((component) => query(world, [component]));
  const group = new Set([entity]);
  // A rider is younger than its host, so one pass finds them all.
  for (const rider of riders.sort((a, b) => Spawn.order[a] - Spawn.order[b])) {
    const host = hostOf(world, rider);
    if (host !== undefined && group.has(host)) group.add(rider);
  }
  return [...group];
}

/** Teleports an entity with its riders, which would otherwise sweep the field to catch up. */
export function teleportWithRiders(world: World, entity: number, x: number, y: number): void {
  const { Position } = world.components;
  const [dx, dy] = [x - Position.x[entity], y - Position.y[entity]];
  for (const rider of withRiders(world, entity).slice(1))
    teleport(world, rider, Position.x[rider] + dx, Position.y[rider] + dy);
  teleport(world, entity, x, y);
}

/** How far an entity's art is turned. A spin turns the art alone, and not what rides on it. */
export function turnOf({ components: { Look } }: World, entity: number): number {
  return Look.spin[entity] === 0 ? Look.rotation[entity] : 0;
}

/** -1 if an entity's art is a mirror image, so that what turns on it turns the other way. */
export function handOf({ components: { Look } }: World, entity: number): number {
  return Look.flipX[entity] === Look.flipY[entity] ? 1 : -1;
}

/** Flips a part's art with its parent's, and turns it by its own angle from `turn`. */
export function posePart(world: World, part: number, parent: number, turn: number): void {
  const { Attachment, Look } = world.components;
  if (Look.spin[part] === 0) Look.rotation[part] = turn + handOf(world, parent) * Attachment.angle[part];
  Look.flipX[part] = Look.flipX[parent] ^ Attachment.flipX[part];
  Look.flipY[part] = Look.flipY[parent] ^ Attachment.flipY[part];
}

/** A point of an entity's art as an offset in the field, once the art is flipped, and turned by `turn`. */
export function offsetOn({ components: { Look } }: World, entity: number, point: Point, turn: number): Point {
  const x = Look.flipX[entity] ? -point.x : point.x;
  const y = Look.flipY[entity] ? -point.y : point.y;
  return { x: x * cos(turn) - y * sin(turn), y: x * sin(turn) + y * cos(turn) };
}

/** Sets the velocity that ends this tick with a rider at an offset from its host. */
export function rideAt(world: World, rider: number, host: number, { x, y }: Point): void {
  const { Position, Velocity } = world.components;
  moveTo(world, rider, Position.x[host] + Velocity.x[host] + x, Position.y[host] + Velocity.y[host] + y);
}

/** Takes an entity away with its riders, which would otherwise blow up. */
export function markDeadWithRiders(world: World, entity: number): void {
  for (const member of withRiders(world, entity)) markDead(world, member);
}

/** Removes actors and their riders at once, so that their room is free. Only for the start of a tick. */
export function removeNow(world: World, actors: readonly number[]): void {
  for (const actor of actors) markDeadWithRiders(world, actor);
  removeDead(world);
}
