import { PLACES, TRACKS } from './asset-names.js';
import type { Content } from './content.js';
import { InputError, type Path, unknownName } from './errors.js';
import type { Setting } from './schema/scene.js';

/** Each place and track that some content names, and the game lacks. */
export function sceneFaults({ stage }: Content): InputError[] {
  const places = [...PLACES, ...Object.keys(stage.places)];
  const unknown = (what: string, name: string | undefined, valid: string[], path: Path): InputError[] =>
    name === undefined || valid.includes(name) ? [] : [new InputError(unknownName(what, name, valid), path)];
  const ofScene = ({ place, music }: Partial<Setting>, ...at: Path): InputError[] => [
    ...unknown('place', place, places, [...at, 'place']),
    ...unknown('music', music, TRACKS, [...at, 'music']),
  ];
  return [
    ...ofScene(stage),
    ...stage.script.flatMap((step, i) => (step.do === 'scene' ? ofScene(step, 'script', i) : [])),
  ];
}
