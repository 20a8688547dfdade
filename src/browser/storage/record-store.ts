import { createStore, delMany, entries, setMany, type UseStore } from 'idb-keyval';
import { messageOf } from '../../content/errors.js';
import { readRecord, recordKey, type SavedRecord } from '../../game/profile/records.js';
import { CANNOT_SAVE } from './profile-store.js';

/** Keeps replays, runs to continue and players' stages in IndexedDB, each under a key of its own. */
export class RecordStore {
  /** Why it cannot save, in words for the player. */
  problem: string | undefined;
  /** Stored records that this version cannot read, and why. They are never replaced or removed. */
  unreadable = new Map<string, string>();
  private stored = new Map<string, SavedRecord>();
  /** What storage has not taken still lasts until the tab closes. */
  private readonly unsaved = new Map<string, SavedRecord>();
  /** Superseded, so no longer listed. */
  private readonly leaving = new Set<string>();
  private store: UseStore | undefined;

  constructor(private readonly changed: () => void) {}

  /** Newest first. */
  list(kind?: SavedRecord['kind']): SavedRecord[] {
    const all = [...new Map([...this.stored, ...this.unsaved]).values()].filter(
      (record) => !this.leaving.has(recordKey(record)),
    );
    return all.filter((record) => !kind || record.kind === kind).sort((a, b) => b.time - a.time);
  }

  /** Picks up what other tabs have written. */
  async refresh(): Promise<void> {
    await this.attempt(async (store) => {
      const found = await entries<string, unknown>(store);
      this.stored = new Map();
      this.unreadable = new Map();
      for (const [key, value] of found) {
        try {
          this.stored.set(key, readRecord(value));
        } catch (error) {
          this.unreadable.set(key, messageOf(error));
        }
      }
    });
  }

  /** Says whether storage took it. */
  async put(record: SavedRecord): Promise<boolean> {
    const key = recordKey(record);
    this.unsaved.set(key, record);
    if (!(await this.putAll([record]))) return false;
    if (this.unsaved.get(key) === record) this.unsaved.delete(key);
    return true;
  }

  /** Removes a stored record only once its successor is stored too. */
  async supersede(old: SavedRecord, record: SavedRecord): Promise<void> {
    this.leaving.add(recordKey(old));
    if (await this.put(record)) await this.remove([old]);
  }

  /** Stores all of them, or none. */
  async putAll(records: SavedRecord[]): Promise<boolean> {
    const pairs = records.map((record): [string, SavedRecord] => [recordKey(record), record]);
    if (pairs.some(([key]) => this.unreadable.has(key))) return false;
    return this.attempt(async (store) => {
      await setMany(pairs, store);
      for (const [key, record] of pairs) {
        this.stored.set(key, record);
        this.leaving.delete(key);
      }
      this.problem = undefined;
    });
  }

  async remove(records: Pick<SavedRecord, 'kind' | 'id'>[]): Promise<void> {
    const keys = records.map(recordKey);
    const forget = (): void => {
      for (const key of keys) for (const map of [this.stored, this.unsaved]) map.delete(key);
    };
    forget();
    await this.attempt((store) => delMany(keys, store));
    // A write that was already under way may have put one back.
    forget();
  }

  private async attempt(work: (store: UseStore) => Promise<void>): Promise<boolean> {
    try {
      this.store ??= createStore('starwake', 'records');
      await work(this.store);
      return true;
    } catch {
      this.problem = CANNOT_SAVE;
      return false;
    } finally {
      this.changed();
    }
  }
}
