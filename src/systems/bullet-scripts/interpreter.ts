import { SCRIPT_ENDED } from '../../components/bullet-scripts.js';
import type { Instruction } from '../../content/bullet-scripts/instructions.js';
import { BUDGETS } from '../../content/bullet-scripts/limits.js';
import { markDead } from '../../core/entities.js';
import { takeAim } from './aiming.js';
import { enterLoop, enterRoutine, leaveRoutine, nextRound } from './control.js';
import { evaluateWhole } from './evaluate.js';
import { fire } from './fire.js';
import type { Machine } from './machine.js';
import { startFacing, startRamp } from './steering.js';

/** Runs a script until it must wait, or ends, or has spent its budget. */
export function runScript(machine: Machine, runner: number, body: number): void {
  const { components, program, state } = machine.world;
  const { next, clock } = components.Script;
  const workFloor = Math.max(0, machine.work - BUDGETS.workPerScript);
  machine.shotsFloor = Math.max(0, machine.shots - BUDGETS.shotsPerScript);
  machine.runner = runner;
  machine.body = body;
  // A "yield" does not lengthen a wait that has just ended.
  let hasJustWaited = clock[runner] === state.tick && followsWait(program.instructions, next[runner]);
  while (next[runner] !== SCRIPT_ENDED && clock[runner] <= state.tick) {
    if (machine.work <= workFloor) {
      clock[runner] = state.tick + 1;
      return;
    }
    machine.work--;
    const instruction = program.instructions[next[runner]];
    next[runner]++;
    if (instruction.op === 'yield' && !hasJustWaited) return;
    hasJustWaited &&= instruction.op === 'next' || instruction.op === 'return';
    execute(machine, instruction);
  }
}

function followsWait(instructions: readonly Instruction[], index: number): boolean {
  return index > 0 && instructions[index - 1].op === 'wait';
}

function execute(machine: Machine, instruction: Instruction): void {
  const { world, runner, body } = machine;
  switch (instruction.op) {
    case 'wait':
      world.components.Script.clock[runner] += Math.max(0, evaluateWhole(machine, instruction.ticks));
      break;
    case 'fire':
      fire(machine, instruction);
      break;
    case 'aim':
      takeAim(machine, instruction);
      break;
    case 'face':
      startFacing(machine, instruction);
      break;
    case 'ramp':
      startRamp(machine, instruction);
      break;
    case 'loop':
      enterLoop(machine, instruction);
      break;
    case 'next':
      nextRound(machine, instruction);
      break;
    case 'run':
      enterRoutine(machine, instruction);
      break;
    case 'return':
      leaveRoutine(machine);
      break;
    case 'vanish':
      // A gun stays.
      if (runner === body) markDead(world, body);
      break;
  }
}
