import { hasComponent } from 'bitecs';
import type { Pattern } from '../content/schema/pattern.js';
import { attach, detach } from '../core/attach.js';
import { createActor, hasRoomForActor, markDead } from '../core/entities.js';
import { query } from '../core/query.js';
import { inwardAngle } from '../core/space.js';
import type { World } from '../core/world.js';
import { startScript } from './script.js';

/** Starts a pattern's scripts on a gun, in this tick. Each runs on an entity of its own, so a gun can run several. */
export function startThreads(world: World, gun: number, pattern: Pattern): void {
  const { Thread, Steering, Spawn, Position } = world.components;
  const scripts = world.program.ofPattern.get(pattern);
  if (!scripts) return;
  attach(world, gun, Steering, { angle: inwardAngle(world) });
  for (const script of scripts) {
    if (!hasRoomForActor(world)) return;
    const thread = createActor(world, Position.x[gun], Position.y[gun]);
    attach(world, thread, Thread, { gun: Spawn.order[gun] });
    startScript(world, thread, script, [], world.state.tick);
  }
}

export function threadsOf(world: World, gun: number): number[] {
  const { Thread, Spawn } = world.components;
  return query(world, [Thread]).filter((thread) => Thread.gun[thread] === Spawn.order[gun]);
}

/** Ends a gun's scripts, and halts it if they were flying it. */
export function stopThreads(world: World, gun: number): void {
  const { Steering, Steered, Velocity } = world.components;
  if (!hasComponent(world, gun, Steering)) return;
  for (const thread of threadsOf(world, gun)) markDead(world, thread);
  if (hasComponent(world, gun, Steered)) attach(world, gun, Velocity);
  detach(world, gun, Steered);
  detach(world, gun, Steering);
}
