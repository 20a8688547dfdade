import type { Script } from '../schema/bullet-script.js';
import type { Emitter, Pattern } from '../schema/pattern.js';
import { compileSteps, type Unit } from './compile-steps.js';
import type { Instruction, Program, Routine } from './instructions.js';
import { stackSizeOf } from './stack-size.js';
import { amountsOf, stepsOf } from './walk.js';

const DEFAULT_LIFE = 1800;

/** Turns the scripts of valid patterns into instructions. */
export function compileScripts(patterns: readonly Pattern[]): Program {
  const instructions: Instruction[] = [];
  const ofPattern = new Map<Pattern, Routine[]>();
  const ofEmitter = new Map<Emitter, Routine>();
  const routines: Routine[] = [];
  for (const pattern of patterns) {
    const { script, alongside = [], life = DEFAULT_LIFE } = pattern;
    const parameters = parametersOf(pattern);
    const waiting: [Routine, Script][] = [];
    const declare = (steps: Script): Routine => {
      const routine = { start: 0, parameters, life };
      waiting.push([routine, steps]);
      return routine;
    };
    const named = new Map(Object.entries(pattern.routines ?? {}).map(([name, steps]) => [name, declare(steps)]));
    if (script) ofPattern.set(pattern, [script, ...alongside].map(declare));
    for (const emitter of pattern.emitters) {
      if (emitter.shape !== 'beam' && emitter.script) ofEmitter.set(emitter, declare(emitter.script));
    }
    const unit: Unit = { instructions, named, declare, life };
    // The list grows under this loop, as bullets' own scripts are met.
    for (const [routine, steps] of waiting) {
      routine.start = instructions.length;
      compileSteps(unit, steps, true);
      instructions.push({ op: 'return' });
      routines.push(routine);
    }
  }
  return { instructions, ofPattern, ofEmitter, stackSize: stackSizeOf(instructions, routines) };
}

function parametersOf(pattern: Pattern): number {
  const read = stepsOf(pattern)
    .flatMap(({ step }) => amountsOf(step))
    .flatMap(([amount]) => String(amount).match(/\$\d/g) ?? []);
  return read.reduce((highest, name) => Math.max(highest, Number(name[1])), 0);
}
