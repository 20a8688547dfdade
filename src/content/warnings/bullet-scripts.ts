import { stepsOf } from '../bullet-scripts/walk.js';
import type { Path } from '../errors.js';
import type { ScriptStep } from '../schema/bullet-script.js';
import type { Pattern } from '../schema/pattern.js';
import { idle, type Warning, warn } from './warning.js';

const isForEver = (step: ScriptStep): boolean => step.do === 'repeat' && step.times === undefined;

export function scriptWarnings(pattern: Pattern, at: Path): Warning[] {
  const { script, alongside = [], routines = {} } = pattern;
  const steps = stepsOf(pattern);
  const run = new Set(steps.map(({ step }) => step.do === 'run' && step.routine));
  const unreached = new Set(
    steps.filter(({ step }) => isForEver(step)).map(({ path }) => String(path.with(-1, Number(path.at(-1)) + 1))),
  );
  const neverRests = [script, ...alongside].some((each) => each?.some(isForEver));
  return [
    ...idle(
      at,
      ['life', steps.length === 0 && 'the pattern has no script'],
      ['cooldown', neverRests && 'its script repeats for ever, so its volley never ends'],
    ),
    ...Object.keys(routines).flatMap((name) =>
      warn([...at, 'routines', name], !run.has(name) && 'this is never used: no "run" step names it'),
    ),
    ...steps.flatMap(({ path }) =>
      warn(
        [...at, ...path],
        unreached.has(String(path)) && 'this is never reached: the "repeat" before it has no "times"',
      ),
    ),
  ];
}
