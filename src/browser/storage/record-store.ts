import { signal } from '@preact/signals';
import { createStore, entries, promisifyRequest, type UseStore } from 'idb-keyval';
import { messageOf } from '../../content/errors.js';
import { readRecord, recordKey, type SavedRecord } from '../../game/profile/records.js';
import type { Journal, Write } from './journal.js';
import { CANNOT_SAVE } from './profile-store.js';

/** Keeps replays, runs to continue and players' stages in IndexedDB, each under a key of its own. */
export class RecordStore {
  /** Why it cannot save, in words for the player. */
  readonly problem = signal<string>();
  /** Stored records that this version cannot read, and why. They are never replaced or removed. */
  readonly unreadable = signal<ReadonlyMap<string, string>>(new Map());
  private readonly listed = signal<SavedRecord[]>([]);
  private stored = new Map<string, SavedRecord>();
  /** What storage has not taken still lasts until the tab closes. */
  private readonly unsaved = new Map<string, SavedRecord>();
  /** Superseded, so no longer listed. */
  private readonly leaving = new Set<string>();
  private store: UseStore | undefined;

  constructor(private readonly journal: Journal) {}

  /** Newest first. */
  list(kind?: SavedRecord['kind']): SavedRecord[] {
    return this.listed.value.filter((record) => !kind || record.kind === kind);
  }

  /** Picks up what other tabs have written, or were writing as they closed. */
  async refresh(): Promise<void> {
    // Begun together, so that none of this tab's own writes can come between them.
    await Promise.all(this.journal.unfinished().map(async ({ write, done }) => (await this.write(write)) && done()));
    await this.attempt(async (store) => {
      const found = await entries<string, unknown>(store);
      this.stored = new Map();
      const unreadable = new Map<string, string>();
      for (const [key, value] of found) {
        try {
          this.stored.set(key, readRecord(value));
        } catch (error) {
          unreadable.set(key, messageOf(error));
        }
      }
      this.unreadable.value = unreadable;
      this.relist();
    });
  }

  /** Says whether storage took it. A `routine` write is not journalled: another will follow it in a moment. */
  put(record: SavedRecord, { routine = false } = {}): Promise<boolean> {
    const write = { put: [record], remove: [] };
    return this.hold(record, () => (routine ? this.write(write) : this.writeSurely(write)));
  }

  /** Removes a stored record only if its successor is stored too. */
  async supersede(old: SavedRecord, record: SavedRecord): Promise<void> {
    this.leaving.add(recordKey(old));
    await this.hold(record, () => this.writeSurely({ put: [record], remove: [recordKey(old)] }));
  }

  /** Stores all of them, or none. */
  putAll(records: SavedRecord[]): Promise<boolean> {
    return this.write({ put: records, remove: [] });
  }

  async remove(records: Pick<SavedRecord, 'kind' | 'id'>[]): Promise<void> {
    const keys = records.map(recordKey);
    if (keys.length === 0) return;
    this.forget(keys);
    await this.writeSurely({ put: [], remove: keys });
  }

  /** Lists a record at once, and for as long as storage has not taken it. */
  private async hold(record: SavedRecord, store: () => Promise<boolean>): Promise<boolean> {
    const key = recordKey(record);
    this.unsaved.set(key, record);
    this.relist();
    if (!(await store())) return false;
    if (this.unsaved.get(key) === record) this.unsaved.delete(key);
    this.relist();
    return true;
  }

  private writeSurely(write: Write): Promise<boolean> {
    return this.write(write).finally(this.journal.note(write));
  }

  private async write({ put, remove }: Write): Promise<boolean> {
    if (put.some((record) => this.unreadable.value.has(recordKey(record)))) return false;
    return this.attempt(async (use) => {
      await use('readwrite', (store) => {
        for (const record of put) store.put(record, recordKey(record));
        for (const key of remove) store.delete(key);
        return promisifyRequest(store.transaction);
      });
      for (const record of put) {
        this.stored.set(recordKey(record), record);
        this.leaving.delete(recordKey(record));
        this.problem.value = undefined;
      }
      this.forget(remove);
    });
  }

  private forget(keys: string[]): void {
    for (const key of keys) for (const map of [this.stored, this.unsaved]) map.delete(key);
    this.relist();
  }

  private relist(): void {
    this.listed.value = [...new Map([...this.stored, ...this.unsaved]).values()]
      .filter((record) => !this.leaving.has(recordKey(record)))
      .sort((a, b) => b.time - a.time);
  }

  private async attempt(work: (store: UseStore) => Promise<void>): Promise<boolean> {
    try {
      this.store ??= createStore('starwake', 'records');
      await work(this.store);
      return true;
    } catch {
      this.problem.value = CANNOT_SAVE;
      return false;
    }
  }
}
