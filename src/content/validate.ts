import * as v from 'valibot';
import { InputError, type Path, quote, unknownName } from './errors.js';
import { RESERVED_NAMES } from './schema/fields.js';

type Issue = v.BaseIssue<unknown>;
type Fields = Record<string, unknown>;

/** The parts of a valibot schema that lead to the fields of an object inside it. */
interface Walkable {
  entries?: Record<string, Walkable>;
  wrapped?: Walkable;
  item?: Walkable;
  value?: Walkable;
  options?: Walkable[];
  key?: unknown;
  literal?: unknown;
}

const TYPE_NAMES: Record<string, string> = {
  Object: 'an object, in { }',
  Array: 'a list, in [ ]',
  string: 'text, in quotes',
  boolean: 'true or false',
};

/** Returns the data with its defaults filled in, or throws its first fault. */
export function validate<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (!result.success) throw faultOf(result.issues[0], schema as Walkable, data);
  checkNothingLost(data, result.output, []);
  return result.output;
}

function faultOf(issue: Issue, schema: Walkable, data: unknown): InputError {
  const path = (issue.path ?? []).map((step) => step.key as string | number);
  const last = issue.path?.at(-1);
  if (issue.type !== 'strict_object' || last?.origin !== 'key') return new InputError(explain(issue), path);
  const parent = path.slice(0, -1);
  if (Array.isArray(last.input)) return notAnObject(parent);
  // A misspelt field is both unknown and missing, and "unknown" is the one that suggests the cure.
  const fields = fieldsAt(schema, data, parent);
  const stray = Object.keys(last.input as Fields).find((field) => !fields.includes(field));
  if (stray === undefined) return new InputError(explain(issue), path);
  return new InputError(unknownName('field', stray, fields), [...parent, stray]);
}

function explain({ input, expected, message }: Issue): string {
  if (input === undefined) return 'this is required';
  if (!/^Invalid \w+: Expected/.test(message)) return message;
  const choices = [...(expected ?? '').matchAll(/"([^"]+)"/g)].map((match) => match[1]);
  if (choices.length > 0) return unknownName('value', input, choices);
  return `must be ${TYPE_NAMES[expected ?? ''] ?? expected}, not ${quote(input)}`;
}

function fieldsAt(schema: Walkable | undefined, data: unknown, path: Path): string[] {
  if (!schema) return [];
  if (schema.wrapped) return fieldsAt(schema.wrapped, data, path);
  const { key, options } = schema;
  if (options) {
    const fits = (option: Walkable): boolean =>
      typeof key !== 'string' || option.entries?.[key].literal === (data as Fields)[key];
    return options.filter(fits).flatMap((option) => fieldsAt(option, data, path));
  }
  if (path.length === 0) return Object.keys(schema.entries ?? {});
  const [first, ...rest] = path;
  return fieldsAt(schema.entries?.[first] ?? schema.item ?? schema.value, (data as Fields | undefined)?.[first], rest);
}

/** Valibot takes a list for an object, and skips a reserved key without a word. */
function checkNothingLost(given: unknown, kept: unknown, path: Path): void {
  if (!isObject(given) || !isObject(kept) || given === kept) return;
  if (Array.isArray(given) && !Array.isArray(kept)) throw notAnObject(path);
  const reserved = RESERVED_NAMES.find((key) => Object.hasOwn(given, key));
  if (reserved) throw new InputError(`"${reserved}" is reserved: choose another name`, [...path, reserved]);
  for (const key of Array.isArray(kept) ? kept.keys() : Object.keys(kept)) {
    if (isObject(kept[key])) checkNothingLost(given[key], kept[key], [...path, key]);
  }
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function notAnObject(path: Path): InputError {
  return new InputError(`must be ${TYPE_NAMES.Object}, not a list`, path);
}

/** Checks a file's kind and version first, so that a newer file is not reported as a damaged one. */
export function checkFormat(data: unknown, format: string, version: number): void {
  const header = isObject(data) ? data : {};
  if (header.format !== format) throw new InputError(`this is not a ${format} file: it needs "format": "${format}"`);
  if (typeof header.version === 'number' && header.version > version) {
    throw new InputError(`made by a newer Starwake (format ${header.version}; this one reads up to ${version})`);
  }
}
