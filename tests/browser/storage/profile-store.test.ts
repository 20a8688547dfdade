import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROFILE_KEY, ProfileStore } from '../../../src/browser/storage/profile-store.js';
import { newProfile } from '../../../src/game/profile/profile.js';
import { fakeStorage } from '../fakes.js';

const earn = (quest) => (profile) => ({ ...profile, quests: [...profile.quests, quest] });

test('two tabs keep what each other has written', () => {
  const storage = fakeStorage();
  const [first, second] = [0, 1].map(() => new ProfileStore(() => storage));
  first.update(earn('a'));
  second.update(earn('b'));
  first.update(earn('c'));
  expect(new ProfileStore(() => storage).profile.quests).toEqual(['a', 'b', 'c']);
});

test('a change that full storage refused still applies, and is saved once there is room', () => {
  const storage = Object.assign(fakeStorage(), { full: true });
  const store = new ProfileStore(() => storage);
  expect(store.update(earn('a'))).toBe(false);
  expect(store.updateOrLeave(earn('imported'))).toBe(false);
  expect(store).toMatchObject({ problem: expect.stringContaining('cannot save'), profile: { quests: ['a'] } });
  storage.full = false;
  store.update(earn('b'));
  expect(store.problem).toBeUndefined();
  expect(JSON.parse(storage.entries[PROFILE_KEY]).quests).toEqual(['a', 'b']);
});

test('a stored profile that is cut anywhere is reported and never overwritten', () => {
  const whole = JSON.stringify(newProfile());
  const property = fc.property(fc.nat(whole.length - 1), (length) => {
    const storage = fakeStorage({ [PROFILE_KEY]: whole.slice(0, length) });
    const store = new ProfileStore(() => storage);
    store.update(earn('a'));
    expect(store.problem).toContain('cannot be read');
    expect(storage.entries).toEqual({ [PROFILE_KEY]: whole.slice(0, length) });
  });
  fc.assert(property, { seed: 3 });
});

test('unreadable data is not set aside unless its copy was stored', () => {
  const storage = Object.assign(fakeStorage({ [PROFILE_KEY]: 'junk' }), { full: true });
  new ProfileStore(() => storage).setAside(5);
  expect(storage.entries).toEqual({ [PROFILE_KEY]: 'junk' });
});

test('a change that could not be read back is refused, and saving goes on', () => {
  const storage = fakeStorage();
  const store = new ProfileStore(() => storage);
  expect(() => store.update((profile) => ({ ...profile, name: 'x'.repeat(99) }))).toThrow(/^name: longer than/);
  store.update(earn('a'));
  expect(new ProfileStore(() => storage).profile).toEqual({ ...newProfile(), quests: ['a'] });
});
