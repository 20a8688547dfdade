import { expect, test } from 'vitest';
import { Journal } from '../../../src/browser/storage/journal.js';
import { newRecord } from '../../../src/game/profile/records.js';

function fakeStorage(entries = new Map()) {
  return {
    get length() {
      return entries.size;
    },
    key: (i) => [...entries.keys()].reverse()[i],
    getItem: (key) => entries.get(key) ?? null,
    setItem: (key, value) => entries.set(key, value),
    removeItem: (key) => entries.delete(key),
  };
}

const run = newRecord({ kind: 'run', id: 'a', time: 1, title: '星', summary: '', file: new Uint8Array([0, 200, 255]) });

test('the next visit finds the writes that were not done, whole and in order', () => {
  const storage = fakeStorage();
  const [closed, next] = [0, 1].map(() => new Journal(() => storage));
  const writes = Array.from({ length: 12 }, (_, i) => ({ put: [run], remove: [`run/${i}`] }));
  const [firstIsDone] = writes.map((write) => closed.note(write));
  firstIsDone();
  expect(closed.unfinished()).toEqual([]);
  expect(next.unfinished().map(({ write }) => write)).toEqual(writes.slice(1));
  for (const { done } of next.unfinished()) done();
  expect(storage.length).toBe(0);
});

test('an entry that is damaged, or from a newer version, is passed over and kept', () => {
  const newer = JSON.stringify({ put: [{ ...run, version: 99, file: '' }], remove: [] });
  const storage = fakeStorage(
    new Map([
      ['starwake.pending.1', '{"put":['],
      ['starwake.pending.2', newer],
    ]),
  );
  expect(new Journal(() => storage).unfinished()).toEqual([]);
  expect(storage.length).toBe(2);
});
