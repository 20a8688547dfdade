import { signal } from '@preact/signals';
import { vi } from 'vitest';
import { Crew } from '../../../src/browser/input/crew.js';
import { Progress } from '../../../src/browser/run/progress.js';
import { RunActivity } from '../../../src/browser/run/run-activity.js';
import { RunMenus } from '../../../src/browser/run/run-menus.js';
import { Seats } from '../../../src/browser/run/seats.js';
import { ProfileStore } from '../../../src/browser/storage/profile-store.js';
import { RunStore } from '../../../src/browser/storage/run-store.js';
import { builtIn } from '../../../src/content/built-in.js';
import { recordKey } from '../../../src/game/profile/records.js';
import { newRun, quietStage } from '../../game/modes/fixtures.js';
import { fakeFeedback, fakeSound, fakeStorage } from '../fakes.js';

/** A started run activity, with records in memory and nothing drawn, heard or announced. */
export function headlessRun(purpose, { stage = {}, ...game } = {}) {
  const run = newRun(purpose, { stage: quietStage(stage), ...game });
  const stored = new Map();
  const records = {
    list: () => [...stored.values()],
    put: async (record) => stored.set(recordKey(record), record),
    remove: async (gone) => gone.map((record) => stored.delete(recordKey(record))),
  };
  const storage = fakeStorage();
  const profiles = new ProfileStore(() => storage);
  const sound = fakeSound();
  const plugged = new Set([0, 1]);
  const devices = {
    inUse: 'keyboard',
    commands: () => [],
    forgetPresses() {},
    pads: { at: (pad) => plugged.has(pad) },
  };
  const crew = new Crew(() => 'kestrel', sound);
  const surface = { isLost: false };
  const exits = { quit: vi.fn(), retry: vi.fn() };
  const seats = new Seats(run.purpose.seats, devices, crew, () => undefined);
  const progress = new Progress(run, new RunStore(records, profiles), profiles, signal(builtIn));
  const feedback = fakeFeedback();
  const menus = new RunMenus(run, { seats, progress, feedback, sound, surface, exits });
  const activity = new RunActivity(run, menus, { seats, progress, feedback, settings: signal({ speed: 1 }) });
  activity.start();
  const play = (ticks) => {
    for (let tick = 0; tick < ticks && activity.speed > 0; tick++) activity.tick();
  };
  return { activity, run, play, stored, profiles, crew, plugged, surface, exits };
}
