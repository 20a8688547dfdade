import { type Instruction, LOOP_SLOTS, RETURN_SLOTS, type Routine } from './instructions.js';
import { BUDGETS } from './limits.js';

const MOST_PASSES = 32;

/** The most stack that any routine can use, up to the budget. A world keeps, and a snapshot copies, no more than this. */
export function stackSizeOf(instructions: readonly Instruction[], routines: readonly Routine[]): number {
  const needs = new Map(routines.map((routine) => [routine, routine.parameters]));
  const needOf = ({ start, parameters }: Routine): number => {
    let [held, most] = [parameters, parameters];
    for (let at = start; instructions[at].op !== 'return'; at++) {
      const instruction = instructions[at];
      if (instruction.op === 'loop') held += LOOP_SLOTS;
      if (instruction.op === 'next') held -= LOOP_SLOTS;
      most = Math.max(most, held);
      if (instruction.op !== 'run') continue;
      const called = needs.get(instruction.routine) ?? 0;
      most = Math.max(most, instruction.isLast ? called : held + RETURN_SLOTS + called);
    }
    return most;
  };
  // Needs only grow. They settle within a few passes, unless a routine runs itself.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let isSettled = true;
    for (const routine of routines) {
      const need = Math.min(needOf(routine), BUDGETS.stack);
      isSettled &&= need === needs.get(routine);
      needs.set(routine, need);
    }
    if (isSettled) return Math.max(0, ...needs.values());
  }
  return BUDGETS.stack;
}
