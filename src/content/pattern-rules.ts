import { scriptFaults } from './bullet-scripts/faults.js';
import { SCRIPT_LIMITS } from './bullet-scripts/limits.js';
import { bulletKinds } from './bullet-scripts/styles.js';
import { stepsOf } from './bullet-scripts/walk.js';
import type { Content } from './content.js';
import { InputError, type Path } from './errors.js';
import { LARGEST_SIZE } from './schema/bullet.js';
import type { Emitter, Pattern } from './schema/pattern.js';

/** All that is wrong with patterns and the way that they are used, which a schema cannot state. */
export function patternFaults(content: Content): InputError[] {
  return [
    ...Object.entries(content.enemies).flatMap(([name, { farewell }]) =>
      firedOnceFaults(content, farewell, ['enemies', name, 'farewell']),
    ),
    ...Object.entries(content.patterns).flatMap(([name, pattern]) => [
      ...shapeFaults(pattern, ['patterns', name]),
      ...pattern.emitters.flatMap((emitter, i) => emitterFaults(content, emitter, ['patterns', name, 'emitters', i])),
      ...scriptFaults(pattern, ['patterns', name]),
    ]),
    ...totalFaults(content),
  ];
}

function shapeFaults({ emitters, script, alongside }: Pattern, path: Path): InputError[] {
  if (script) return [];
  if (alongside) return [new InputError('this needs a "script" to run alongside', [...path, 'alongside'])];
  if (emitters.length > 0) return [];
  return [new InputError('a pattern needs some "emitters", a "script" or "bulletml"', [...path, 'emitters'])];
}

function emitterFaults(content: Content, emitter: Emitter, path: Path): InputError[] {
  if (emitter.shape === 'beam') return [];
  const rivals = emitter.script ? (['curve', 'accelerate', 'home'] as const).filter((field) => emitter[field]) : [];
  return [
    ...rivals.map((field) => new InputError('this cannot go with a "script": use a "steer" step', [...path, field])),
    ...firedOnceFaults(content, emitter.split?.into, [...path, 'split', 'into']),
  ];
}

function firedOnceFaults({ patterns }: Content, name: string | undefined, path: Path): InputError[] {
  if (name === undefined || !patterns[name]?.emitters.some((emitter) => emitter.shape === 'beam')) return [];
  return [new InputError(`pattern "${name}" has a beam, which needs a living enemy to hold it`, path)];
}

function totalFaults(content: Content): InputError[] {
  const styles = Object.entries(bulletKinds(content)).filter(([name]) => !Object.hasOwn(content.bullets, name));
  const reasons = styles
    .filter(([, { size }]) => size > LARGEST_SIZE)
    .map(
      ([name, { size }]) => `bullet "${name.split('/')[0]}" comes to a size of ${size}; the limit is ${LARGEST_SIZE}`,
    );
  if (styles.length > SCRIPT_LIMITS.styles)
    reasons.push(`${styles.length} mixes of bullet, hue and size; the limit is ${SCRIPT_LIMITS.styles}`);
  const steps = Object.values(content.patterns).flatMap(stepsOf).length;
  if (steps > SCRIPT_LIMITS.stepsInAStage)
    reasons.push(`${steps} steps in scripts; the limit is ${SCRIPT_LIMITS.stepsInAStage}`);
  return reasons.map((reason) => new InputError(reason, ['patterns']));
}
