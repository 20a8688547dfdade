import * as v from 'valibot';
import { InputError } from './errors.js';
import { explainIssues, lostInParsing } from './faults/schema-faults.js';
import { isObject } from './faults/schema-walk.js';

/** Returns the data with its defaults filled in, or throws its first fault. */
export function validate<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const { issues, output } = v.safeParse(schema, data, { abortEarly: true });
  const [fault] = issues ? explainIssues(issues, schema, data) : lostInParsing(data, output);
  if (fault) throw new InputError(fault.reason, fault.path);
  return output;
}

/** Checks a file's kind and version first, so that a newer file is not reported as a damaged one. */
export function checkFormat(data: unknown, format: string, version: number): void {
  const header = isObject(data) ? data : {};
  if (header.format !== format) throw new InputError(`this is not a ${format} file: it needs "format": "${format}"`);
  if (typeof header.version === 'number' && header.version > version) {
    throw new InputError(`made by a newer Starwake (format ${header.version}; this one reads up to ${version})`);
  }
}
