import type { Content } from './content.js';
import { InputError, type Path } from './errors.js';

/** What is wrong with the way that patterns are used, which a schema cannot state. */
export function patternFaults(content: Content): InputError[] {
  return [
    ...Object.entries(content.enemies).flatMap(([name, { farewell }]) =>
      firedOnceFaults(content, farewell, ['enemies', name, 'farewell']),
    ),
    ...Object.entries(content.patterns).flatMap(([name, { emitters }]) =>
      emitters.flatMap((emitter, index) =>
        emitter.shape === 'beam'
          ? []
          : firedOnceFaults(content, emitter.split?.into, ['patterns', name, 'emitters', index, 'split', 'into']),
      ),
    ),
  ];
}

function firedOnceFaults({ patterns }: Content, name: string | undefined, path: Path): InputError[] {
  if (name === undefined || patterns[name].emitters.every((emitter) => emitter.shape !== 'beam')) return [];
  return [new InputError(`pattern "${name}" has a beam, which needs a living enemy to hold it`, path)];
}
