import { vi } from 'vitest';
import { Announcer } from '../../src/browser/feedback/announcer.js';

// Stand-ins for the parts that need a browser.

export function fakeStorage(entries = {}) {
  const storage = {
    entries,
    full: false,
    getItem: (key) => entries[key] ?? null,
    removeItem: (key) => void delete entries[key],
    setItem(key, value) {
      if (storage.full) throw new Error('full');
      entries[key] = value;
    },
  };
  return storage;
}

export const fakeSound = () => ({ effect: vi.fn() });

export const fakeFeedback = () => ({ announcer: new Announcer(), follow: vi.fn(), clear: vi.fn() });
