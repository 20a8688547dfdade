import { Journal } from '../storage/journal.js';
import { RecordStore } from '../storage/record-store.js';
import { Pictures } from '../view/pictures.js';
import { createRenderer } from '../view/renderer.js';
import { View } from '../view/view.js';
import type { Address } from './address.js';

/** Storage that never answers must not hold up the title. */
const STORAGE_PATIENCE_MS = 1500;
const TITLE_PAINT_MS = 100;

const delay = (milliseconds: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The title does not wait for the sprites, but a run in the address does. */
export async function loadGraphics(
  art: Record<string, string>,
  address: Address,
  progress: (share: number) => void,
): Promise<{ view: View; spritesLoaded: Promise<void> }> {
  const pictures = new Pictures(art);
  const renderer = await createRenderer(address.renderer);
  const spritesLoaded = address.game
    ? Promise.resolve(await pictures.load(progress))
    : delay(TITLE_PAINT_MS).then(() => pictures.load());
  return { view: new View(renderer, pictures), spritesLoaded };
}

export async function openRecords(): Promise<RecordStore> {
  const records = new RecordStore(new Journal(() => localStorage));
  await Promise.race([records.refresh(), delay(STORAGE_PATIENCE_MS)]);
  return records;
}
