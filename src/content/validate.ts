import * as v from 'valibot';
import { InputError, type Path, unknownName } from './errors.js';

type Issue = v.BaseIssue<unknown>;

/** The parts of a valibot schema that lead to the fields of an object inside it. */
interface Walkable {
  entries?: Record<string, Walkable>;
  wrapped?: Walkable;
  item?: Walkable;
  value?: Walkable;
  options?: Walkable[];
}

/** Returns the data with its defaults filled in, or throws its first fault. */
export function validate<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data);
  if (result.success) return result.output;
  // A misspelt field is both unknown and missing, and "unknown" is the one that suggests the cure.
  const issue = result.issues.find(isUnknownField) ?? result.issues[0];
  const path = (issue.path ?? []).map((step) => step.key as string | number);
  throw new InputError(explain(issue, schema as Walkable, path), path);
}

function isUnknownField(issue: Issue): boolean {
  return issue.type === 'strict_object' && issue.expected === 'never';
}

function explain(issue: Issue, schema: Walkable, path: Path): string {
  if (isUnknownField(issue)) return unknownName('field', path.at(-1), fieldsAt(schema, path.slice(0, -1)));
  if (issue.received === 'undefined') return 'this is required';
  const choices = [...(issue.expected ?? '').matchAll(/"([^"]+)"/g)].map((match) => match[1]);
  if (choices.length > 0 && typeof issue.input === 'string') return unknownName('value', issue.input, choices);
  return issue.message.replace(/^Invalid \w+: Expected/, 'expected').slice(0, 200);
}

function fieldsAt(schema: Walkable | undefined, path: Path): string[] {
  if (!schema) return [];
  if (schema.wrapped) return fieldsAt(schema.wrapped, path);
  if (schema.options) return [...new Set(schema.options.flatMap((option) => fieldsAt(option, path)))];
  if (path.length === 0) return Object.keys(schema.entries ?? {});
  return fieldsAt(schema.entries?.[path[0]] ?? schema.item ?? schema.value, path.slice(1));
}

/** Checks a file's kind and version first, so that a newer file is not reported as a damaged one. */
export function checkFormat(data: unknown, format: string, version: number): void {
  const header = (typeof data === 'object' && data !== null ? data : {}) as { format?: unknown; version?: unknown };
  if (header.format !== format) throw new InputError(`this is not a ${format} file: it needs "format": "${format}"`);
  if (typeof header.version === 'number' && header.version > version) {
    throw new InputError(`made by a newer Starwake (format ${header.version}; this one reads up to ${version})`);
  }
}
