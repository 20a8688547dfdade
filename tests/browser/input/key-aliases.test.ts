import { expect, test } from 'vitest';
import { codesOf } from '../../../src/browser/input/key-aliases.js';
import { ACTIONS, DEFAULT_KEYS } from '../../../src/game/profile/controls.js';

function actionsOf(code, key, ...sets) {
  const codes = codesOf(
    { code, key },
    sets.flatMap((keys) => Object.values(keys).flat()),
  );
  return sets.map((keys) => ACTIONS.filter((action) => keys[action].some((bound) => codes.includes(bound))).join());
}

test.each([
  ['the number pad', 'Numpad8', '8', 'up'],
  ['a corner of it', 'Numpad3', 'PageDown', 'down,right'],
  ['Z on a German keyboard', 'KeyY', 'z', 'fire'],
  ['the key in its place', 'KeyZ', 'y', 'fire'],
  ['Z on a French keyboard, which is where W belongs', 'KeyW', 'z', 'up'],
  ['X on a Dvorak keyboard', 'KeyB', 'X', 'nova'],
  ['the Pause key', 'Pause', 'Pause', 'pause'],
  ['Caps Lock made into Escape', 'CapsLock', 'Escape', 'pause'],
  ['a key with no position, from a remote desktop', '', ' ', 'fire'],
  ['an ordinary Y', 'KeyY', 'y', ''],
])('%s: %s, typing "%s", is "%s"', (_, code, key, actions) => {
  expect(actionsOf(code, key, DEFAULT_KEYS.solo)).toEqual([actions]);
});

test('on a shared keyboard the number pad is the right half, and each Shift stays with its own player', () => {
  const shared = (code) => actionsOf(code, '', DEFAULT_KEYS.left, DEFAULT_KEYS.right);
  expect(['NumpadEnter', 'NumpadDivide', 'ShiftLeft'].map(shared)).toEqual([
    ['', 'fire'],
    ['', 'nova'],
    ['focus', ''],
  ]);
});

test('a key that has been bound is only itself', () => {
  expect(actionsOf('Numpad8', '8', { ...DEFAULT_KEYS.solo, nova: ['Numpad8'] })).toEqual(['nova']);
});
