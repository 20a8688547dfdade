import { Layer, TerrainResponse } from '../components/values.js';
import { attach } from '../core/attach.js';
import { createActor, hasRoomForActor } from '../core/entities.js';
import { cos, type Point, sin } from '../core/maths.js';
import { inwardAngle } from '../core/space.js';
import type { World } from '../core/world.js';
import { requireNumbers, requireOptions } from './arguments.js';
import { attachLook } from './look.js';

export const PICKUP_HALF = 13;
const DRIFT = 1.4;
const RESTING_TICKS = 900;

export interface PickupOptions extends Point {
  pickup: string;
}

/** Adds a pickup, or nothing if there is no room. It falls where there is gravity, and drifts by where there is none. */
export function spawnPickup(world: World, options: PickupOptions): number | undefined {
  requireOptions(options);
  const { pickup, x, y } = options;
  requireNumbers({ x, y });
  const kind = world.tables.pickups.idOf(pickup);
  if (!hasRoomForActor(world) || world.map?.blocks(x, y, PICKUP_HALF)) return undefined;
  const { Pickup, Hitbox, Velocity, Gravity, Solid, Lifetime, Transient } = world.components;
  const entity = createActor(world, x, y);
  attach(world, entity, Pickup, { kind });
  attach(world, entity, Hitbox, { radius: PICKUP_HALF });
  attach(world, entity, Solid, { half: PICKUP_HALF, response: TerrainResponse.rest });
  attachLook(world, entity, world.tables.pickups.kinds[kind].sprite, { layer: Layer.pickups });
  if (world.map) attach(world, entity, Lifetime, { ticks: RESTING_TICKS });
  else attach(world, entity, Transient);
  const angle = inwardAngle(world);
  if (world.state.gravity > 0) attach(world, entity, Gravity, { scale: 0.4 });
  else attach(world, entity, Velocity, { x: cos(angle) * DRIFT, y: sin(angle) * DRIFT });
  return entity;
}
