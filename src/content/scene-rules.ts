import { PICTURES, PLACES, TRACKS } from './asset-names.js';
import type { Content } from './content.js';
import { InputError, type Path, unknownName } from './errors.js';
import type { Place, SceneryLayer } from './schema/place.js';
import type { Setting } from './schema/scene.js';
import type { Step } from './schema/script.js';

/** Each place, picture and track that some content names and the game lacks, and each layer that cannot be drawn. */
export function sceneFaults({ stage, enemies }: Content): InputError[] {
  const places = [...PLACES, ...Object.keys(stage.places)];
  const ofScene = ({ place, music }: Partial<Setting>, ...at: Path): InputError[] => [
    ...unknown('place', place, places, [...at, 'place']),
    ...unknown('music', music, TRACKS, [...at, 'music']),
  ];
  const ofSteps = (steps: readonly Step[], ...at: Path): InputError[] =>
    steps.flatMap((step, i) => (step.do === 'scene' ? ofScene(step, ...at, i) : []));
  return [
    ...ofScene(stage),
    ...Object.entries(stage.places).flatMap(([name, place]) => placeFaults(place, ['places', name])),
    ...ofSteps(stage.script, 'script'),
    ...Object.entries(enemies).flatMap(([name, { boss }]) =>
      (boss?.phases ?? []).flatMap(({ cues }, i) => ofSteps(cues, 'enemies', name, 'boss', 'phases', i, 'cues')),
    ),
  ];
}

export function placeFaults(place: Place, at: Path): InputError[] {
  return [
    ...unknown('picture', place.horizon, PICTURES, [...at, 'horizon']),
    ...(['layers', 'pieces', 'landmarks'] as const).flatMap((list) =>
      place[list].flatMap(({ picture }, i) => unknown('picture', picture, PICTURES, [...at, list, i, 'picture'])),
    ),
    ...place.layers.flatMap((layer, i) => motionFaults(layer, [...at, 'layers', i])),
  ];
}

/** A layer would show its edge if it moved for ever along an axis that it does not repeat on. */
function motionFaults({ axis, mirror, wind, sway }: SceneryLayer, at: Path): InputError[] {
  if (axis === 'both') return [];
  const across = axis === 'x' ? 'y' : 'x';
  const uses = { mirror: mirror === across, wind: wind[across] !== 0, sway: across === 'x' && sway > 0 };
  const reason = `this needs the layer to repeat along ${across}: make its "axis" "both"`;
  return Object.entries(uses).flatMap(([field, isUsed]) => (isUsed ? [new InputError(reason, [...at, field])] : []));
}

function unknown(what: string, name: string | undefined, valid: string[], path: Path): InputError[] {
  return name === undefined || valid.includes(name) ? [] : [new InputError(unknownName(what, name, valid), path)];
}
