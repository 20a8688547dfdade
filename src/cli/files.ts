import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { InputError, messageOf } from '../content/errors.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
};

function explain(file: string, error: unknown): InputError {
  return new InputError(CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error), [], file);
}

/** Reads one byte past `limit` at most: enough for the parser to refuse the file. */
export function readBytes(file: string, limit: number): Uint8Array {
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    const bytes = new Uint8Array(limit + 1);
    let size = 0;
    for (let read = 1; read > 0 && size < bytes.length; size += read)
      read = readSync(handle, bytes, size, bytes.length - size, null);
    return bytes.subarray(0, size);
  } catch (error) {
    throw explain(file, error);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

export function writeBytes(file: string, bytes: Uint8Array): void {
  try {
    writeFileSync(file, bytes);
  } catch (error) {
    throw explain(file, error);
  }
}
