// Loops and runs. A script's stack holds its parameters, then each open loop; a run adds the way back, and the same again.

import { SCRIPT_ENDED } from '../../components/bullet-scripts.js';
import { type InstructionOf, LOOP_SLOTS, RETURN_SLOTS } from '../../content/bullet-scripts/instructions.js';
import { evaluateWhole, parametersFor } from './evaluate.js';
import type { Machine } from './machine.js';

export function enterLoop(machine: Machine, { times, after }: InstructionOf<'loop'>): void {
  const { Script } = machine.world.components;
  if (!hasRoom(machine, LOOP_SLOTS)) {
    Script.next[machine.runner] = after;
    return;
  }
  const rounds = evaluateWhole(machine, times);
  push(machine, 0);
  push(machine, rounds);
}

export function nextRound({ world, stack, runner }: Machine, { start }: InstructionOf<'next'>): void {
  const { Script } = world.components;
  const slot = Script.top[runner] - LOOP_SLOTS;
  stack[slot][runner]++;
  if (stack[slot][runner] < stack[slot + 1][runner]) Script.next[runner] = start;
  else Script.top[runner] = slot;
}

export function enterRoutine(machine: Machine, { routine, with: given, isLast }: InstructionOf<'run'>): void {
  const { Script } = machine.world.components;
  const { runner } = machine;
  if (!isLast && !hasRoom(machine, RETURN_SLOTS + routine.parameters)) return;
  const parameters = parametersFor(machine, routine, given);
  if (isLast) Script.top[runner] = Script.frame[runner];
  else {
    push(machine, Script.next[runner]);
    push(machine, Script.frame[runner]);
    Script.frame[runner] = Script.top[runner];
  }
  for (let i = 0; i < routine.parameters; i++) push(machine, parameters[i]);
  Script.next[runner] = routine.start;
}

export function leaveRoutine({ world, stack, runner }: Machine): void {
  const { Script } = world.components;
  const slot = Script.frame[runner] - RETURN_SLOTS;
  if (slot < 0) {
    Script.next[runner] = SCRIPT_ENDED;
    return;
  }
  Script.next[runner] = stack[slot][runner];
  Script.frame[runner] = stack[slot + 1][runner];
  Script.top[runner] = slot;
}

function hasRoom({ world, stack, runner }: Machine, slots: number): boolean {
  return world.components.Script.top[runner] + slots <= stack.length;
}

function push({ world, stack, runner }: Machine, value: number): void {
  const { top } = world.components.Script;
  stack[top[runner]][runner] = value;
  top[runner]++;
}
