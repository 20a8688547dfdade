import { type GenericSchema, safeParse } from 'valibot';
import type { Path } from '../errors.js';

export type Fields = Record<string, unknown>;

/** The parts of a valibot schema that lead to the schemas inside it. */
interface Walkable {
  type?: string;
  entries?: Record<string, Walkable>;
  wrapped?: Walkable;
  item?: Walkable;
  items?: Walkable[];
  value?: Walkable;
  options?: Walkable[];
  key?: unknown;
  literal?: unknown;
  pipe?: Walkable[];
  metadata?: { names?: string };
  getter?(input: unknown): Walkable;
}

/** A name that data gives, and the list that it should be in. */
export interface NameUse {
  list: string;
  name: string;
  path: Path;
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** The schemas that could be meant for a value, with the wrappers and choices around them taken off. */
function candidates(schema: Walkable | undefined, value: unknown): Walkable[] {
  if (!schema) return [];
  const { wrapped, getter, options, key, type } = schema;
  if (wrapped || getter) return candidates(wrapped ?? getter?.(value), value);
  if (type !== 'variant' && type !== 'union') return [schema];
  const fits = ({ entries }: Walkable): boolean =>
    typeof key !== 'string' || (isObject(value) && entries?.[key].literal === value[key]);
  return (options ?? []).flatMap((option) => candidates(option, value)).filter(fits);
}

function inside(schemas: Walkable[], value: Fields, key: string | number): Walkable[] {
  return schemas.flatMap(({ entries, item, items, value: entry }) => {
    if (typeof key === 'number') return candidates(item ?? items?.[key], value[key]);
    return candidates(entries && Object.hasOwn(entries, key) ? entries[key] : entry, value[key]);
  });
}

function schemasAt(schema: GenericSchema, data: unknown, path: Path): Walkable[] {
  let [schemas, value] = [candidates(schema as Walkable, data), data];
  for (const key of path)
    [schemas, value] = [inside(schemas, value as Fields, key), (value as Fields | undefined)?.[key]];
  return schemas;
}

/** The fields that the object at a path may have. */
export function fieldsAt(schema: GenericSchema, data: unknown, path: Path): string[] {
  return [...new Set(schemasAt(schema, data, path).flatMap(({ entries }) => Object.keys(entries ?? {})))];
}

/** The list that the value at a path should be a name from. */
export function listAt(schema: GenericSchema, data: unknown, path: Path): string | undefined {
  return schemasAt(schema, data, path).map(listOf).find(Boolean);
}

/** Whether valid data has a field at this path, with a value other than its default. */
export function isSetAt(schema: GenericSchema, data: unknown, path: Path): boolean {
  const value = path.reduce((outer, key) => (isObject(outer) ? outer[key] : undefined), data);
  if (value === undefined) return false;
  const field = schemasAt(schema, data, path.slice(0, -1))[0].entries?.[path[path.length - 1]];
  return JSON.stringify(value) !== JSON.stringify(safeParse(field as GenericSchema, undefined).output);
}

/** Every value that its schema marks with `nameIn`. The data need not be valid. */
export function namesIn(schema: GenericSchema, data: unknown): NameUse[] {
  const uses: NameUse[] = [];
  const walk = (schemas: Walkable[], value: unknown, path: Path): void => {
    if (typeof value === 'string') {
      const list = schemas.map(listOf).find(Boolean);
      if (list) uses.push({ list, name: value, path });
    }
    if (!isObject(value) || schemas.length === 0) return;
    for (const key of keysOf(value)) walk(inside(schemas, value, key), value[key], [...path, key]);
  };
  walk(candidates(schema as Walkable, data), data, []);
  return uses;
}

export function keysOf(value: Fields): (string | number)[] {
  return Array.isArray(value) ? [...value.keys()] : Object.keys(value);
}

/** Whether some data holds more than so many values, at any depth. */
export function isLargerThan(most: number, data: unknown): boolean {
  const values = new Set([data]);
  let count = 0;
  for (const value of values) {
    const inner = isObject(value) ? Object.values(value) : [];
    count += inner.length;
    if (count > most) return true;
    for (const each of inner) values.add(each);
  }
  return false;
}

function listOf({ metadata, pipe }: Walkable): string | undefined {
  return metadata?.names ?? pipe?.map(listOf).find(Boolean);
}
