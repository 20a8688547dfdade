import * as v from 'valibot';
import { type Finding, MOST_FINDINGS, type Path, quote, unknownName } from '../errors.js';
import { RESERVED_NAMES } from '../schema/fields.js';
import { guessName } from './guess.js';
import { type Fields, fieldsAt, isObject, keysOf, listAt } from './schema-walk.js';

type Issue = v.BaseIssue<unknown>;

export interface SchemaFault extends Finding {
  /** For a misspelt field, the path that was meant. */
  meant?: Path;
}

const TYPE_NAMES: Record<string, string> = {
  Object: 'an object, in { }',
  Array: 'a list, in [ ]',
  string: 'text, in quotes',
  boolean: 'true or false',
  number: 'a number',
};
const MOST_EXPLAINED = 500;

/** Valibot's issues in the user's terms, one for each value. */
export function explainIssues(issues: readonly Issue[], schema: v.GenericSchema, data: unknown): SchemaFault[] {
  const all = issues
    .slice(0, MOST_EXPLAINED)
    .flatMap((issue) => deepest(issue, []))
    .flatMap(([issue, path]) => explainAt(issue, path, schema, data));
  // A misspelt field is both unknown and missing, and "unknown" is the one that suggests the cure.
  const meant = new Set(all.map((fault) => JSON.stringify(fault.meant)));
  const faults = new Map<string, SchemaFault>();
  for (const fault of all) {
    const key = JSON.stringify(fault.path);
    // XML is one value that can have many faults.
    const own = fault.path.includes('bulletml') ? key + fault.reason : key;
    if (!faults.has(own) && !meant.has(key)) faults.set(own, fault);
  }
  return [...faults.values()];
}

function explainAt(issue: Issue, path: Path, schema: v.GenericSchema, data: unknown): SchemaFault[] {
  const last = issue.path?.at(-1);
  const parent = path.slice(0, -1);
  const fault = { path, reason: reasonOf(issue) };
  if (Array.isArray(last?.input) && typeof last.key === 'string') return [notAnObject(parent)];
  if (last?.origin === 'key' && issue.type === 'strict_object') {
    const strays = strayFields(last.input as Fields, fieldsAt(schema, data, parent), parent);
    return issue.input === undefined || strays.length === 0 ? [...strays, fault] : strays;
  }
  if (last && issue.type === 'variant' && issue.input === undefined)
    return [...strayFields(last.input as Fields, [last.key as string], parent).filter(({ meant }) => meant), fault];
  if (path[0] === 'script' && path.length === 3 && last?.key === 'do' && issue.input === 'wait')
    fault.reason = 'there is no "wait" step: give the next step a "wait", in ticks';
  const list = isObject(issue.input) && listAt(schema, data, path);
  if (list && fieldsAt(schema, data, []).includes(list)) fault.reason += `: define it in "${list}", and name it here`;
  return [fault];
}

/** Of a choice between types, only the one that the value has can say what is wrong inside it. */
function deepest(issue: Issue, above: Path): [Issue, Path][] {
  const path = [...above, ...(issue.path ?? []).map((step) => step.key as string | number)];
  const inner = issue.type === 'union' ? (issue.issues ?? []).filter((each) => each.path) : [];
  return inner.length > 0 ? inner.flatMap((each) => deepest(each, path)) : [[issue, path]];
}

/** Valibot reports only the first of an object's unknown fields. */
function strayFields(given: Fields, fields: string[], parent: Path): SchemaFault[] {
  const strays = Object.keys(given).filter((field) => !fields.includes(field));
  return strays.slice(0, MOST_FINDINGS).map((stray) => {
    const guess = guessName(stray, fields);
    const meant = guess === undefined || guess in given ? undefined : [...parent, guess];
    return { path: [...parent, stray], reason: unknownName('field', stray, fields), meant };
  });
}

function reasonOf({ input, expected, message }: Issue): string {
  if (input === undefined) return 'this is required';
  if (!/^Invalid \w+: Expected/.test(message)) return message + unquoting(input, message);
  const choices = [...(expected ?? '').matchAll(/"([^"]+)"/g)].map((match) => match[1]);
  if (choices.length > 0) return unknownName('value', input, choices);
  const types = (expected ?? '').replace(/^\(|\)$/g, '').split(' | ');
  const wanted = `must be ${types.map((type) => TYPE_NAMES[type] ?? type).join(' or ')}, not ${quote(input)}`;
  return wanted + unquoting(input, wanted);
}

function unquoting(input: unknown, reason: string): string {
  const form = /^must be true/.test(reason)
    ? /^(true|false)$/
    : /^must be a (whole )?number/.test(reason) && /^-?[\d.]+$/;
  return typeof input === 'string' && form && form.test(input) ? ': remove the quotes' : '';
}

/** Valibot takes a list for an object, and skips a reserved key without a word. */
export function lostInParsing(given: unknown, kept: unknown, path: Path = []): SchemaFault[] {
  if (!isObject(given) || !isObject(kept) || given === kept) return [];
  if (Array.isArray(given) && !Array.isArray(kept)) return [notAnObject(path)];
  const reserved = RESERVED_NAMES.filter((key) => Object.hasOwn(given, key));
  return [
    ...reserved.map((key) => ({ path: [...path, key], reason: `"${key}" is reserved: choose another name` })),
    ...keysOf(kept).flatMap((key) => (isObject(kept[key]) ? lostInParsing(given[key], kept[key], [...path, key]) : [])),
  ];
}

function notAnObject(path: Path): SchemaFault {
  return { path, reason: `must be ${TYPE_NAMES.Object}, not a list` };
}

/** Every fault that a schema finds in some data. */
export function schemaFaults(schema: v.GenericSchema, data: unknown): SchemaFault[] {
  const { issues = [], output } = v.safeParse(schema, data);
  const explained = explainIssues(issues, schema, data);
  const isWithin = (inner: Path, outer: Path): boolean => outer.every((key, depth) => key === inner[depth]);
  const lost = lostInParsing(data, output).slice(0, MOST_FINDINGS);
  return [...explained, ...lost.filter(({ path }) => !explained.some((fault) => isWithin(fault.path, path)))];
}
