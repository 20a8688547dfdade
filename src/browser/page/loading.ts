import { Journal } from '../storage/journal.js';
import { RecordStore } from '../storage/record-store.js';

/** Storage that never answers must not hold up the title. */
const STORAGE_PATIENCE_MS = 1500;

const delay = (milliseconds: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, milliseconds));

export async function openRecords(): Promise<RecordStore> {
  const records = new RecordStore(new Journal(() => localStorage));
  await Promise.race([records.refresh(), delay(STORAGE_PATIENCE_MS)]);
  return records;
}
