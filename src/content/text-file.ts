import { faultsOf, InputError, refusal } from './errors.js';
import { inFileOrder, JsonDocument, positionAt } from './faults/json-document.js';

export function checkSize(file: string, bytes: number, limit: number): void {
  if (bytes > limit) throw new InputError(`larger than the limit of ${limit / 1024 / 1024} MB`, [], file);
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and evens out the line ends. */
export function decodeText(file: string, bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const [readable] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    const before = readable.replace(/\r\n?/g, '\n');
    const place = positionAt(before, before.length);
    throw refusal([{ path: [], reason: 'this is not UTF-8 or UTF-16 text: save it as UTF-8', ...place }], file);
  }
}

/**
 * Parses JSON with comments and trailing commas, and adds the line and column to each fault that `read` throws.
 * With `readsOn`, `read` must have no effects: it is run past faults of syntax too, so that all are found at once.
 */
export function readJson<Result>(file: string, text: string, read: (data: unknown) => Result, readsOn = false): Result {
  if (text.trim() === '') throw new InputError('there is no JSON in this file', [], file);
  const document = new JsonDocument(text);
  const { data, faults } = document;
  if (faults.length > 0) {
    const others = readsOn && data !== undefined ? faultsOf(() => read(data)) : [];
    throw refusal([...faults, ...document.locate(others)].sort(inFileOrder), file);
  }
  try {
    return read(data);
  } catch (error) {
    throw error instanceof InputError ? refusal(document.locate(error.faults), file) : error;
  }
}
