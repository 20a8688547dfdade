import { expect, test, vi } from 'vitest';
import { ScreenStack } from '../../../src/browser/ui/screen-stack.js';
import { fakeSound } from '../fakes.js';

function goBackFrom(fields) {
  const sound = fakeSound();
  const screens = new ScreenStack(sound, { name: 'title' }, { name: 'top', ...fields });
  screens.back();
  return [screens.top.name, sound.effect.mock.calls.flat()];
}

test('going back closes a screen, does what it declares, or does nothing', () => {
  const back = vi.fn();
  expect(goBackFrom({})).toEqual(['title', ['menu-back']]);
  expect(goBackFrom({ back: null })).toEqual(['top', []]);
  expect(goBackFrom({ back, hasOwnBackSound: true })).toEqual(['top', []]);
  expect(back).toHaveBeenCalledOnce();
});

test('a screen can be closed from under another, and the bottom one never', () => {
  const loading = { name: 'loading' };
  const screens = new ScreenStack(fakeSound(), { name: 'title' }, loading, { name: 'message' });
  screens.close(loading);
  expect(screens.top.name).toBe('message');
  screens.close();
  expect(screens.top.name).toBe('title');
  screens.close();
  expect(screens.top.name).toBe('title');
});

test("a screen's music goes on under those that open over it", () => {
  const screens = new ScreenStack(
    fakeSound(),
    { name: 'title' },
    { name: 'ending', music: 'ending' },
    { name: 'credits' },
  );
  expect(screens.music).toBe('ending');
  screens.restart();
  expect(screens.music).toBeUndefined();
});
