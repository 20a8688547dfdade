import { LARGEST_VALUE } from '../../content/bullet-scripts/expression.js';
import type { InstructionOf } from '../../content/bullet-scripts/instructions.js';
import { clamp, wrapAngle } from '../../core/maths.js';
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
  const most = channel === 'angle' ? LARGEST_VALUE : TOP_SPEED;
  const to = clamp(wanted, -most, most);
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

/** Brings each body's steering up to this tick of its runner's ramps. */
export function advanceRamps({ world, channels }: Machine, runners: Int32Array, bodies: Int32Array): void {
  const { ramping } = world.components.Script;
  const { tick } = world.state;
  let inUse = 0;
  for (let i = 0; i < runners.length; i++) inUse |= ramping[runners[i]];
  for (const { bit, value, to, rate, end } of Object.values(channels)) {
    if ((inUse & bit) === 0) continue;
    for (let i = 0; i < runners.length; i++) {
      const runner = runners[i];
      if ((ramping[runner] & bit) === 0) continue;
      const left = end[runner] - tick;
      value[bodies[i]] = left > 0 ? to[runner] - rate[runner] * left : to[runner];
      if (left <= 0) ramping[runner] &= ~bit;
    }
  }
}
