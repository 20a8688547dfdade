import type { Path } from '../errors.js';
import type { Amount, Script, ScriptStep, Scripts } from '../schema/bullet-script.js';
import type { Pattern } from '../schema/pattern.js';

/** A step, with its path from the pattern. */
export interface PlacedStep {
  step: ScriptStep;
  path: Path;
  depth: number;
  /** Whether a repeat of the same script is around it. */
  isRepeated: boolean;
}

const AMOUNTS = 'wait ticks times repeat every angle turn speed ring count spread x y distance ahead aside'.split(' ');

/** Every step of every script in a pattern. */
export function stepsOf({
  script,
  alongside = [],
  routines = {},
  emitters,
}: Scripts & Pick<Pattern, 'emitters'>): PlacedStep[] {
  return [
    ...within(script, ['script']),
    ...alongside.flatMap((steps, i) => within(steps, ['alongside', i])),
    ...Object.entries(routines).flatMap(([name, steps]) => within(steps, ['routines', name])),
    ...emitters.flatMap((emitter, i) => ('script' in emitter ? within(emitter.script, ['emitters', i, 'script']) : [])),
  ];
}

function within(steps: Script | undefined, from: Path, depth = 1, isRepeated = false): PlacedStep[] {
  return (steps ?? []).flatMap((step, i) => {
    const path = [...from, i];
    return [
      { step, path, depth, isRepeated },
      ...(step.do === 'repeat' ? within(step.steps, [...path, 'steps'], depth + 1, true) : []),
      ...(step.do === 'fire' ? within(step.script, [...path, 'script'], depth + 1) : []),
    ];
  });
}

/** A step's own numbers and expressions, with their paths from it. */
export function amountsOf(step: ScriptStep): [amount: Amount, path: Path][] {
  const fields = Object.entries(step).filter(([field, value]) => AMOUNTS.includes(field) && value !== undefined);
  const parameters = ('with' in step && step.with) || [];
  return [
    ...fields.map(([field, amount]): [Amount, Path] => [amount as Amount, [field]]),
    ...parameters.map((amount, i): [Amount, Path] => [amount, ['with', i]]),
  ];
}
