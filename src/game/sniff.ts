import { Gunzip, strFromU8 } from 'fflate';
import { isPacked } from './packing.js';

const HEAD_BYTES = 2048;

/** The format that a file names near its start, to choose its reader without opening all of it. */
export function formatOf(bytes: Uint8Array): string | undefined {
  let head = '';
  const read = (chunk: Uint8Array): void => {
    head += strFromU8(chunk.subarray(0, HEAD_BYTES), true);
  };
  try {
    if (isPacked(bytes)) new Gunzip(read).push(bytes.subarray(0, HEAD_BYTES));
    else read(bytes);
  } catch {
    return undefined;
  }
  // Without its zero bytes, UTF-16 reads like ASCII.
  return /"format"\s*:\s*"([\w-]+)"/.exec(head.replaceAll('\0', ''))?.[1];
}
