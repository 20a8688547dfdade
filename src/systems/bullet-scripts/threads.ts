import { hasComponent } from 'bitecs';
import { SCRIPT_ENDED } from '../../components/bullet-scripts.js';
import { attach } from '../../core/attach.js';
import { findActor, markDead } from '../../core/entities.js';
import { clamp } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { withRiders } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { fly } from './flight.js';
import { runScript } from './interpreter.js';
import type { Machine } from './machine.js';
import { advanceRamps } from './steering.js';

/** Runs the scripts of guns' volleys, and flies the guns that they have set moving. */
export function runThreads(machine: Machine): void {
  const { world } = machine;
  const { Thread, Script, Steering, Steered, Volley } = world.components;
  for (const thread of query(world, [Thread])) {
    const gun = findActor(world, Thread.gun[thread]);
    if (gun === undefined || !hasComponent(world, gun, Volley)) {
      markDead(world, thread);
      continue;
    }
    advanceRamps(machine, Int32Array.of(thread), Int32Array.of(gun));
    runScript(machine, thread, gun);
    if (Steering.speed[gun] || Steering.ahead[gun] || Steering.aside[gun]) takeOver(world, gun);
    if (Script.next[thread] === SCRIPT_ENDED && !Script.ramping[thread]) markDead(world, thread);
  }
  for (const gun of query(world, [Steered, Volley])) flyGun(machine, gun);
}

/** An extra gun is unseen, so it can snap back to its mount. */
function takeOver(world: World, gun: number): void {
  const { Steered, Astray, Enemy } = world.components;
  attach(world, gun, Steered);
  if (hasComponent(world, gun, Enemy)) attach(world, gun, Astray);
}

/** What rides on it has already matched the velocity that this replaces. */
function flyGun(machine: Machine, gun: number): void {
  const { world } = machine;
  const { x, y } = world.components.Velocity;
  const planned = { x: x[gun], y: y[gun] };
  fly(machine, Int32Array.of(gun));
  keepInView(world, gun);
  for (const rider of withRiders(world, gun)) {
    if (rider === gun) continue;
    x[rider] += x[gun] - planned.x;
    y[rider] += y[gun] - planned.y;
  }
}

/** A script cannot fly its gun out to where it could neither fire nor be shot. */
function keepInView(world: World, gun: number): void {
  const { Position, Velocity } = world.components;
  const { field, fireMargin } = world.content.stage;
  const inset = fireMargin + 1;
  for (const [axis, span] of [['x', field.width] as const, ['y', field.height] as const]) {
    const place = Position[axis][gun] - world.state.camera[axis];
    Velocity[axis][gun] = clamp(Velocity[axis][gun], Math.min(0, inset - place), Math.max(0, span - inset - place));
  }
}
