import { signal } from '@preact/signals';
import { loadBulletMlReader } from '../../content/bulletml/lazy-reader.js';
import { needsXmlReader } from '../../game/sniff.js';

/** True once stages that hold BulletML can be read. */
export const hasXmlReader = signal(false);

export async function fetchXmlReader(): Promise<void> {
  await loadBulletMlReader();
  hasXmlReader.value = true;
}

/** Fetches the BulletML reader if a stage's file needs it. */
export async function prepareToRead(file: Uint8Array): Promise<void> {
  if (needsXmlReader(file)) await fetchXmlReader();
}
