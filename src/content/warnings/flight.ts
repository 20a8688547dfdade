import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { Step } from '../schema/script.js';
import type { Stage } from '../schema/stage.js';
import { type Reason, type Warning, warn } from './warning.js';

type Rules = Pick<Stage, 'heading' | 'flight' | 'gravity'>;

/** Of the rules of flight, as the stage opens and after each shift and each phase of a boss. */
export function flightWarnings({ stage, enemies }: Content): Warning[] {
  const warnings = warn(['flight'], reasonOf(stage));
  let rules: Rules = stage;
  const shift = (step: Step): void => {
    if (step.do !== 'shift') return;
    const { heading = rules.heading, flight = rules.flight, gravity = rules.gravity } = step;
    rules = { heading, flight, gravity };
  };
  stage.script.forEach((step, index) => {
    shift(step);
    if (step.do === 'shift') warnings.push(...warn(['script', index], reasonOf(rules)));
    if (step.do !== 'boss' && step.do !== 'midboss') return;
    for (const [i, { flight, cues }] of enemies[step.enemy].boss?.phases.entries() ?? []) {
      const at: Path = ['enemies', step.enemy, 'boss', 'phases', i];
      const isOverruled = cues.some((cue) => cue.do === 'shift' && cue.flight);
      cues.forEach(shift);
      const changes = flight || cues.some((cue) => cue.do === 'shift');
      warnings.push(
        ...warn(
          [...at, 'flight'],
          flight && isOverruled && 'this does nothing: a "shift" among its cues sets the flight',
        ),
        ...warn(at, changes && reasonOf(flight && !isOverruled ? { ...rules, flight } : rules)),
      );
    }
  });
  return warnings;
}

function reasonOf({ heading, flight, gravity }: Rules): Reason {
  if (flight === 'thrust') return gravity === 0 && 'thrust needs some "gravity"';
  return (
    flight === 'rail' &&
    heading === 'right' &&
    'on the rail, a ship that points right can move only along its line of fire'
  );
}
