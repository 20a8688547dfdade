import { stepsOf } from './bullet-scripts/walk.js';
import { type Reference, refer } from './reference.js';
import type { Pattern } from './schema/pattern.js';

/** The names that a pattern uses, with paths from the pattern. */
export function patternReferences(pattern: Pattern): Reference[] {
  return [
    ...pattern.emitters.flatMap((emitter, i) =>
      emitter.shape === 'beam'
        ? []
        : [
            ...refer('bullets', emitter.bullet, 'emitters', i, 'bullet'),
            ...refer('patterns', emitter.split?.into, 'emitters', i, 'split', 'into'),
          ],
    ),
    ...stepsOf(pattern).flatMap(({ step, path }) =>
      step.do === 'fire' ? refer('bullets', step.bullet, ...path, 'bullet') : [],
    ),
  ];
}
