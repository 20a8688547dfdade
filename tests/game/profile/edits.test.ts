import { expect, it } from 'vitest';
import { DEFAULT_KEYS, DEFAULT_PAD, noBindings } from '../../../src/game/profile/controls.js';
import { withKeys, withName, withPad, withSlot } from '../../../src/game/profile/edits.js';
import { newProfile } from '../../../src/game/profile/profile.js';

it('rebinds one action of one set of keys', () => {
  const { keys } = withKeys(newProfile(), 'left', { fire: ['KeyQ'] });
  expect(keys).toEqual({ ...DEFAULT_KEYS, left: { ...DEFAULT_KEYS.left, fire: ['KeyQ'] } });
});

it('keeps one set of bindings for each pad, and forgets them', () => {
  const two = withPad(withPad(newProfile(), 'a', DEFAULT_PAD), 'b', DEFAULT_PAD);
  expect(withPad(two, 'a', noBindings()).pads.map(({ bindings }) => bindings)).toEqual([DEFAULT_PAD, noBindings()]);
  expect(withPad(two, 'a').pads.map(({ id }) => id)).toEqual(['b']);
});

it('signs only the one score', () => {
  const scores = ['old', 'new'].map((id) => ({ id, name: 'Pilot' }));
  expect(withName({ scores }, 'new', 'Ada')).toEqual({ name: 'Ada', scores: [scores[0], { id: 'new', name: 'Ada' }] });
});

it('binds an input to an action once', () => {
  expect(withSlot([{ button: 1 }], 1, { button: 2 })).toEqual([{ button: 1 }, { button: 2 }]);
  expect(withSlot([{ button: 1 }, { button: 2 }], 1, { button: 1 })).toEqual([{ button: 1 }]);
});
