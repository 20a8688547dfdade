// What "#bulletml" is in the browser, where few players need an XML parser.

import { InputError } from '../errors.js';
import type * as Reader from './reader.js';

let reader: typeof Reader | undefined;

/** Await this before reading a file that holds BulletML. */
export async function loadBulletMlReader(): Promise<void> {
  reader ??= await import('./reader.js').catch(() => {
    throw new InputError('the BulletML reader could not be fetched. Check your connection, and reload the page');
  });
}

export const readBulletMl: typeof Reader.readBulletMl = (...given) => {
  if (!reader)
    throw new InputError('the BulletML reader is not loaded. Reload the page; or, in a built-in stage, use a "script"');
  return reader.readBulletMl(...given);
};
