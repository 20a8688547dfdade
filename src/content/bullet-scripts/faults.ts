import { InputError, type Path, unknownName } from '../errors.js';
import type { ScriptStep } from '../schema/bullet-script.js';
import type { Pattern } from '../schema/pattern.js';
import { syntaxFault } from './expression.js';
import { SCRIPT_LIMITS } from './limits.js';
import { amountsOf, type PlacedStep, stepsOf } from './walk.js';

type Fault = [reason: string, path: Path];

/** A field that does nothing unless its step has one of some others. */
const NEEDS: Partial<Record<ScriptStep['do'], Record<string, string[]>>> = {
  fire: { every: ['repeat'], spread: ['count'], with: ['script'], carrier: ['script'] },
  aim: { do: ['aim', 'angle', 'speed'], plus: ['speed'] },
  steer: { do: ['aim', 'angle', 'turn', 'speed'], turn: ['ticks'], change: ['speed'] },
  drift: { do: ['ahead', 'aside'] },
};

/** A field that would cancel some others. */
const EXCLUDES: Record<string, string[]> = {
  ring: ['count', 'spread'],
  carrier: ['bullet', 'hue', 'size'],
  turn: ['aim', 'angle'],
};

/** Evaluated anew for each bullet of a ring or a fan. */
const PER_BULLET = ['angle', 'speed', 'x', 'y', 'distance', 'with'];

/** Every fault in a pattern's scripts that their schema cannot state. `from` is the pattern's path. */
export function scriptFaults(pattern: Pattern, from: Path): InputError[] {
  const routines = Object.keys(pattern.routines ?? {});
  return stepsOf(pattern).flatMap((placed) =>
    stepFaults(placed, routines).map(([reason, path]) => new InputError(reason, [...from, ...placed.path, ...path])),
  );
}

function stepFaults(placed: PlacedStep, routines: string[]): Fault[] {
  const { step, depth } = placed;
  const faults = fieldFaults(step);
  if (depth === SCRIPT_LIMITS.nesting + 1)
    faults.push([`nested deeper than the limit of ${SCRIPT_LIMITS.nesting}: move it into a routine`, []]);
  if (step.do === 'run' && !routines.includes(step.routine))
    faults.push([unknownName('routine', step.routine, routines), ['routine']]);
  for (const [amount, path] of amountsOf(step)) {
    const reason = syntaxFault(amount) ?? scopeFault(String(amount), String(path[0]), placed);
    if (reason) faults.push([reason, path]);
  }
  return faults;
}

function fieldFaults(step: ScriptStep): Fault[] {
  const fields: Record<string, unknown> = step;
  const has = (field: string): boolean => fields[field] !== undefined && fields[field] !== false;
  const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(' or ');
  const faults: Fault[] = [];
  for (const [field, needed] of Object.entries(NEEDS[step.do] ?? {})) {
    if (has(field) && !needed.some(has)) faults.push([`this does nothing without ${quoted(needed)}`, [field]]);
  }
  for (const [field, others] of Object.entries(EXCLUDES)) {
    if (has(field) && others.some(has)) faults.push([`this cannot go with ${quoted(others.filter(has))}`, [field]]);
  }
  if (fields.change === 'each-tick' && !has('ticks')) faults.push(['this does nothing without "ticks"', ['change']]);
  return faults;
}

function scopeFault(expression: string, field: string, { step, isRepeated }: PlacedStep): string | undefined {
  const isFire = step.do === 'fire';
  const repeatsItself = step.do === 'repeat' || (isFire && step.repeat !== undefined);
  const hasRound = isRepeated || (repeatsItself && !['wait', 'repeat', 'times'].includes(field));
  if (expression.includes('$i') && !hasRound)
    return '$i counts the rounds of a repeat, and this is in none. "with" can hand it to a bullet or a routine';
  if (expression.includes('$n') && !(isFire && PER_BULLET.includes(field)))
    return `$n counts the bullets of a "fire" step, and only in its ${PER_BULLET.join(', ')}`;
}
