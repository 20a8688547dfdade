import { fromBase64, toBase64 } from '../../game/packing.js';
import { readRecord, type SavedRecord } from '../../game/profile/records.js';

const PREFIX = 'starwake.pending.';

/** One change to the records, made whole or not at all. `remove` has their keys. */
export interface Write {
  put: SavedRecord[];
  remove: string[];
}

/**
 * IndexedDB loses a write that is under way as the page closes, and localStorage does not. So a write that matters is
 * noted here until it is done, and the next visit finishes whatever is left.
 */
export class Journal {
  private count = 0;
  private readonly tab = Math.random().toString(36).slice(2, 8);

  /** `open` is called each time, since merely reading `window.localStorage` can throw. */
  constructor(private readonly open: () => Storage) {}

  /** Returns what to call when the write is over. With no room, the write goes ahead unnoted. */
  note({ put, remove }: Write): () => void {
    const key = `${PREFIX}${Date.now()}-${this.tab}-${String(this.count++).padStart(6, '0')}`;
    const text = JSON.stringify({ put: put.map((record) => ({ ...record, file: toBase64(record.file) })), remove });
    this.attempt((storage) => storage.setItem(key, text));
    return () => this.forget(key);
  }

  /** Other tabs' unfinished writes, oldest first. One that this version cannot read is left as it is. */
  unfinished(): { write: Write; done(): void }[] {
    const keys = this.attempt((storage) => Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? ''));
    return (keys ?? [])
      .filter((key) => key.startsWith(PREFIX) && !key.includes(`-${this.tab}-`))
      .sort()
      .flatMap((key) => {
        const write = this.attempt((storage) => readWrite(storage.getItem(key) ?? ''));
        return write ? [{ write, done: () => this.forget(key) }] : [];
      });
  }

  private forget(key: string): void {
    this.attempt((storage) => storage.removeItem(key));
  }

  private attempt<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      return work(this.open());
    } catch {
      return undefined;
    }
  }
}

function readWrite(text: string): Write {
  const { put, remove } = JSON.parse(text) as { put: { file: string }[]; remove: unknown[] };
  return {
    put: put.map((record) => readRecord({ ...record, file: fromBase64(record.file) })),
    remove: remove.map(String),
  };
}
