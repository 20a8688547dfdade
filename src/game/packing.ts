import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../content/errors.js';
import { checkSize, decodeText, readJson } from '../content/text-file.js';

/** Small enough that a bomb is caught a few megabytes past the limit. */
const CHUNK = 4096;
const TRAILER = 8;

export function toBase64(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return strToU8(atob(text), true) as Uint8Array<ArrayBuffer>;
}

/** Gzipped JSON. The same data always gives the same bytes. */
export function pack(data: unknown): Uint8Array<ArrayBuffer> {
  return gzipSync(strToU8(JSON.stringify(data)), { mtime: 0 }) as Uint8Array<ArrayBuffer>;
}

export function isPacked(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Reads a JSON file, gzipped or not. `limit` holds for its size both before and after unpacking. */
export function unpack<Result>(
  file: string,
  bytes: Uint8Array,
  limit: number,
  read: (data: unknown) => Result,
): Result {
  checkSize(file, bytes.length, limit);
  return readJson(file, decodeText(file, isPacked(bytes) ? gunzip(file, bytes, limit) : bytes), read);
}

function gunzip(file: string, bytes: Uint8Array, limit: number): Uint8Array {
  const damaged = new InputError('the file is damaged or cut short', [], file);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkSize(`${file}, unpacked`, size, limit);
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK)
      stream.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  // fflate does not check gzip's CRC, but it writes one.
  const expected = gzipSync(whole, { level: 0 }).subarray(-TRAILER);
  if (!bytes.subarray(-TRAILER).every((byte, i) => byte === expected[i])) throw damaged;
  return whole;
}
