import { expect, test, vi } from 'vitest';
import { FireGuard } from '../../../src/browser/input/fire-guard.js';
import { PadRouter } from '../../../src/browser/input/pad-router.js';
import { ScreenStack } from '../../../src/browser/ui/screen-stack.js';
import { fakeSound } from '../fakes.js';

/** One frame in which each pad presses one action, two menus deep. */
function press(...actions) {
  const all = actions.map((action, index) => ({
    gamepad: { index },
    bindings: {},
    pressed: [action],
    menuPressed: [action],
    menuHeld: [action],
  }));
  const screens = new ScreenStack(fakeSound(), { name: 'title' }, { name: 'options' }, { name: 'controls' });
  const moveInMenu = vi.fn();
  const devices = { pads: { all, poll: () => [] }, notePress() {} };
  new PadRouter(devices, new FireGuard(() => false), moveInMenu).poll(() => ({ screens, input: {} }), 0);
  return [screens.top.name, moveInMenu.mock.calls.flat()];
}

test('each pad works the menu', () => {
  expect(press('down', 'fire')).toEqual(['controls', ['down', 'choose']]);
});

test('once a press has changed the screen, the others of that frame do not reach the next one', () => {
  expect(press('nova', 'nova', 'fire')).toEqual(['options', []]);
});

test('two pads that are unplugged together cancel a prompt once', () => {
  const capture = { cancel: vi.fn(), poll: vi.fn() };
  const devices = { capture, pads: { all: [], poll: () => [0, 1] } };
  new PadRouter(devices).poll(() => ({ screens: {}, input: {} }), 0);
  expect(capture.cancel).toHaveBeenCalledOnce();
  expect(capture.poll).not.toHaveBeenCalled();
});
