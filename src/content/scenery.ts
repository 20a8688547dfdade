import * as v from 'valibot';
import { textOf, within } from './bundled-file.js';
import { type Place, placeSchema, weatherKindSchema } from './schema/place.js';
import { WEATHERS } from './schema/scene.js';
import type { Stage } from './schema/stage.js';
import { readJson } from './text-file.js';
import { validate } from './validate.js';

const sources = within(
  '/assets/',
  import.meta.glob<string>('../../assets/backdrops/*/{place,kinds}.json', {
    query: '?url&inline',
    import: 'default',
    eager: true,
  }),
);

function read<Schema extends v.GenericSchema>(path: string, schema: Schema): v.InferOutput<Schema> {
  return readJson(path, textOf(path, sources[path]), (data) => validate(schema, data));
}

/** Each folder of assets/backdrops that has a place.json. A replay does not carry these, since no outcome needs them. */
export const builtInPlaces: Record<string, Place> = Object.fromEntries(
  Object.keys(sources)
    .filter((path) => path.endsWith('/place.json'))
    .map((path) => [path.split('/')[1], read(path, placeSchema)]),
);

export const weatherKinds = read(
  'backdrops/weather/kinds.json',
  v.strictObject(v.entriesFromList(WEATHERS, weatherKindSchema)),
);

const NOWHERE = validate(placeSchema, {});

/** A stage's own place comes first. A name that is unknown, as it may be under `npm run dev`, is an empty sky. */
export function placeNamed(name: string, { places }: Pick<Stage, 'places'>): Place {
  const table = [places, builtInPlaces].find((candidate) => Object.hasOwn(candidate, name));
  return table?.[name] ?? NOWHERE;
}
