import type { InstructionOf } from '../../content/bullet-scripts/instructions.js';
import { clamp, cos, sin, wrapAngle } from '../../core/maths.js';
import { angleFor, rememberSpeed, TOP_SPEED } from './aiming.js';
import { evaluate, evaluateWhole } from './evaluate.js';
import type { Channel, Machine } from './machine.js';

/** Starts a turn to a direction, by the shorter way. */
export function startFacing(machine: Machine, { direction, ticks }: InstructionOf<'face'>): void {
  const { angle } = machine.channels;
  const duration = evaluateWhole(machine, ticks);
  const from = angle.value[machine.body];
  setRamp(machine, angle, from + wrapAngle(angleFor(machine, direction) - from), duration);
}

export function startRamp(machine: Machine, { channel, value, change, ticks }: InstructionOf<'ramp'>): void {
  const duration = evaluateWhole(machine, ticks);
  const amount = evaluate(machine, value) * (change === 'each-tick' ? duration : 1);
  const wanted = change === 'to' ? amount : machine.channels[channel].value[machine.body] + amount;
  const to = channel === 'angle' ? wanted : clamp(wanted, -TOP_SPEED, TOP_SPEED);
  // BulletML's patterns count on this.
  if (channel === 'speed' && change !== 'each-tick') rememberSpeed(machine, to);
  setRamp(machine, machine.channels[channel], to, duration);
}

function setRamp({ world, runner, body }: Machine, channel: Channel, to: number, duration: number): void {
  const { Script } = world.components;
  channel.to[runner] = to;
  channel.rate[runner] = duration > 0 ? (to - channel.value[body]) / duration : 0;
  channel.end[runner] = Script.clock[runner] + duration;
  Script.ramping[runner] |= channel.bit;
}

/** Brings a body's steering up to this tick of a script's ramps. */
export function advanceRamps({ world, channels }: Machine, runner: number, body: number): void {
  const { ramping } = world.components.Script;
  const { tick } = world.state;
  advance(channels.angle, ramping, tick, runner, body);
  advance(channels.speed, ramping, tick, runner, body);
  advance(channels.ahead, ramping, tick, runner, body);
  advance(channels.aside, ramping, tick, runner, body);
}

function advance(channel: Channel, ramping: Int32Array, tick: number, runner: number, body: number): void {
  if ((ramping[runner] & channel.bit) === 0) return;
  const left = Math.max(0, channel.end[runner] - tick);
  channel.value[body] = channel.to[runner] - channel.rate[runner] * left;
  if (left === 0) ramping[runner] &= ~channel.bit;
}

/** Sets a body's velocity from its steering. Aside is a quarter turn anticlockwise from ahead. */
export function fly({ world, ahead }: Machine, body: number): void {
  const { Steering, Velocity } = world.components;
  const angle = Steering.angle[body];
  const speed = Steering.speed[body];
  Velocity.x[body] = cos(angle) * speed + Steering.ahead[body] * ahead.x + Steering.aside[body] * ahead.y;
  Velocity.y[body] = sin(angle) * speed + Steering.ahead[body] * ahead.y - Steering.aside[body] * ahead.x;
}
