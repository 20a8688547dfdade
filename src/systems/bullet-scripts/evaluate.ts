import {
  type Expression,
  type FunctionName,
  LARGEST_VALUE,
  operate,
  type Variable,
} from '../../content/bullet-scripts/expression.js';
import { LOOP_SLOTS, type Routine } from '../../content/bullet-scripts/instructions.js';
import { clamp, cos, sin } from '../../core/maths.js';
import { random } from '../../core/random.js';
import { MISSING_PARAMETER } from '../../prefabs/script.js';
import type { Machine } from './machine.js';

const FUNCTIONS: Record<FunctionName, (value: number) => number> = { sin, cos, abs: Math.abs, floor: Math.floor };

/** The value of an expression for the running script. It is always finite. */
export function evaluate(machine: Machine, expression: Expression): number {
  if (typeof expression === 'number') return expression;
  machine.work--;
  switch (expression.type) {
    case 'variable':
      return variable(machine, expression.name);
    case 'parameter':
      return parameter(machine, expression.index);
    case 'function':
      return FUNCTIONS[expression.name](evaluate(machine, expression.of));
    case 'operation': {
      const left = evaluate(machine, expression.left);
      const right = evaluate(machine, expression.right);
      return clamp(operate(left, expression.operator, right), -LARGEST_VALUE, LARGEST_VALUE);
    }
  }
}

/** Counts and times drop their fractions. */
export function evaluateWhole(machine: Machine, expression: Expression): number {
  return Math.trunc(evaluate(machine, expression));
}

/** The parameters that a routine starts with: those given, or with no list, the running script's own. */
export function parametersFor(machine: Machine, routine: Routine, given: Expression[] | undefined): number[] {
  const values = given?.map((expression) => evaluate(machine, expression)) ?? [];
  while (values.length < routine.parameters) values.push(given ? MISSING_PARAMETER : parameter(machine, values.length));
  return values;
}

function parameter({ world, stack, runner }: Machine, index: number): number {
  return stack[world.components.Script.frame[runner] + index][runner];
}

function variable({ world, stack, runner, bulletIndex }: Machine, name: Variable): number {
  switch (name) {
    case '$rank':
      return world.difficulty.rank;
    case '$rand':
      return random(world.state.random);
    case '$i':
      return stack[world.components.Script.top[runner] - LOOP_SLOTS][runner];
    case '$n':
      return bulletIndex;
  }
}
