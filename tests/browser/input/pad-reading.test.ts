import { expect, test } from 'vitest';
import { InputCatcher, stick } from '../../../src/browser/input/pad-reading.js';
import { DEFAULT_PAD, noBindings } from '../../../src/game/profile/controls.js';

const pad = (axes, down = []) => ({
  axes,
  buttons: Array.from({ length: 16 }, (_, i) => ({ pressed: down.includes(i) })),
});
const IDLE = 9 / 7;

test('the dead zone is round: it swallows drift and bends no direction', () => {
  expect(stick(pad([0.13, 0.13]), DEFAULT_PAD, 0.2)).toEqual({ x: 0, y: 0 });
  const { x, y } = stick(pad([0.8, 0.1]), DEFAULT_PAD, 0.2);
  expect(y / x).toBeCloseTo(0.1 / 0.8);
  expect(stick(pad([0.97, 0]), DEFAULT_PAD, 0.2).x).toBeCloseTo(1);
});

test('a hat gives eight directions, and none while idle or untouched', () => {
  const hat = (position) => [{ hat: 0, position }];
  const bindings = { ...noBindings(), up: hat(0), right: hat(2), down: hat(4), left: hat(6) };
  const signs = (value) => Object.values(stick(pad([value]), bindings, 0.2)).map((part) => Math.sign(part) + 0);
  const clockwise = [
    [0, -1],
    [1, -1],
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
    [-1, -1],
  ];
  expect(clockwise.map((_, i) => signs(-1 + (i * 2) / 7))).toEqual(clockwise);
  expect([signs(IDLE), signs(0)]).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

test.each([
  ['a button, but not one that was already down', [pad([], [0]), pad([], [0, 3]), pad([], [0])], { button: 3 }],
  ['a trigger that rests at -1', [pad([-1]), pad([1]), pad([-1])], { axis: 0, rest: -1, full: 1 }],
  ['a hat', [pad([IDLE]), pad([1]), pad([IDLE])], { hat: 0, position: 7 }],
  ['a hat that read 0 until it was touched', [pad([0]), pad([-1]), pad([IDLE])], { hat: 0, position: 0 }],
  ['a trigger that read 0 until it was touched', [pad([0]), pad([1]), pad([-1])], { axis: 0, rest: 0, full: 1 }],
])('set-up catches %s, once it is let go', (_, [first, ...readings], input) => {
  const catcher = new InputCatcher(first, false);
  expect(readings.map((reading) => catcher.watch(reading))).toEqual([...readings.slice(1).map(() => undefined), input]);
});

test.each([
  ['a button', [-1, -1], [pad([0, 0, 0, 0, -1, -1], [2]), pad([0, 0, 0, 0, -1, -1])], { button: 2 }],
  ['a stick', [-1, -1], [pad([0, 0, 1, 0, -1, -1]), pad([0, 0, 0, 0, -1, -1])], { axis: 2, rest: 0, full: 1 }],
  [
    'one of those axes',
    [-1, -1],
    [pad([0, 0, 0, 0, -1, 1]), pad([0, 0, 0, 0, -1, -1])],
    { axis: 5, rest: -1, full: 1 },
  ],
  [
    'one that read 0 at first',
    [0],
    [pad([0, 0, 0, 0, -0.9]), pad([0, 0, 0, 0, 1]), pad([0, 0, 0, 0, -1])],
    { axis: 4, rest: -1, full: 1 },
  ],
  [
    'a trigger that is a button too',
    [-1],
    [pad([0, 0, 0, 0, 0]), pad([0, 0, 0, 0, 1], [7]), pad([0, 0, 0, 0, -1])],
    { button: 7 },
  ],
])('on a standard pad whose further axes rest at -1, rebinding catches %s', (_, further, readings, input) => {
  const atRest = pad([0, 0, 0, 0, ...further]);
  const catcher = new InputCatcher(atRest, true);
  expect([atRest, ...readings].map((reading) => catcher.watch(reading))).toEqual([
    ...readings.map(() => undefined),
    input,
  ]);
});
