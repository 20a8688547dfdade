import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pads } from '../../../src/browser/input/pads.js';
import { newProfile } from '../../../src/game/profile/profile.js';

const [A, B, START, DOWN] = [0, 1, 9, 13];

/** Plays one list of frames for each pad, and returns each press that the menus saw, as "pad action". */
function watch(scripts, mappings = [], between = () => {}) {
  const profile = newProfile();
  let frame = 0;
  const state = (script, index) => {
    const { down = [], x = 0 } = script[frame] ?? {};
    const buttons = Array.from({ length: 17 }, (_, i) => ({ pressed: down.includes(i) }));
    return { index, id: 'Pad', mapping: mappings[index] ?? 'standard', axes: [x, 0, 0, 0], buttons };
  };
  const pads = new Pads(
    () => profile,
    () => scripts.map(state),
  );
  const seen = [];
  for (; frame < Math.max(...scripts.map((script) => script.length)) + 10; frame++) {
    pads.poll(frame * 16);
    for (const { gamepad, menuPressed, bindings, stirred } of pads.all)
      seen.push(...(bindings ? menuPressed : stirred ? ['set-up'] : []).map((action) => `${gamepad.index} ${action}`));
    between(pads, frame);
  }
  return seen;
}

const idle = (frames) => Array(frames).fill({});
const hold = (button, frames = 5) => [...Array(frames).fill({ down: [button] }), ...idle(5)];
const lean = (x, frames = 5) => Array(frames).fill({ x });

test('a pad that shows twice acts once, whichever copy is ahead at each press and whatever its mapping', () => {
  const press = fc.record({ button: fc.constantFrom(A, B, START, DOWN), lag: fc.integer({ min: -3, max: 3 }) });
  const actions = { [A]: 'fire', [B]: 'nova', [START]: 'pause', [DOWN]: 'down' };
  const mappings = fc.constantFrom([], ['', 'standard'], ['standard', '']);
  const property = fc.property(fc.array(press, { minLength: 1 }), mappings, (presses, mapping) => {
    const copy = (sign) =>
      presses.flatMap(({ button, lag }) => [
        ...idle(4 + Math.max(0, lag * sign)),
        ...hold(button),
        ...idle(4 - Math.max(0, lag * sign)),
      ]);
    const seen = watch([copy(1), copy(-1)], mapping);
    expect(seen).toEqual(presses.map(({ button }) => `${seen[0][0]} ${actions[button]}`));
  });
  fc.assert(property, { seed: 11 });
});

test('the copy is known by its stick too, though it reads a little differently', () => {
  expect(
    watch([
      [{}, ...lean(0.7)],
      [{}, ...lean(0.9)],
    ]),
  ).toEqual(['0 right']);
});

test('a known copy stays one through swapped face buttons, a press that only it reports, and an early trigger', () => {
  const opening = [...hold(DOWN), ...hold(DOWN)];
  const copy = [...hold(B), ...opening, ...hold(8, 20), ...hold(DOWN)];
  expect(watch([[...hold(A), ...opening, ...idle(25), ...hold(DOWN)], copy])).toEqual([
    '0 fire',
    '0 down',
    '0 down',
    '0 down',
  ]);
  const pulls = (script) => [...opening, ...Array(5).fill(script).flat()];
  const seen = watch([pulls([...idle(15), ...hold(7)]), pulls(hold(7, 20))], ['standard', '']);
  expect(seen.filter((press) => press.startsWith('1'))).toEqual([]);
});

test('two pads of one make are two players, even if their first presses coincide', () => {
  expect(watch([hold(A), [...idle(6), ...hold(A)]])).toEqual(['0 fire', '1 fire']);
  // The second is heard as soon as it presses alone, however briefly, and from then on even in unison.
  const first = [...hold(A), ...idle(6), ...hold(B)];
  expect(watch([first, [...hold(A), ...hold(A, 1), ...hold(B)]])).toEqual(['0 fire', '1 fire', '0 nova', '1 nova']);
});

test('a pad with no mapping is offered set-up beside a standard one', () => {
  expect(watch([idle(1), hold(A, 12)], ['standard', ''])).toEqual(['1 set-up']);
});

test('two players who press Start together pause once', () => {
  const seen = watch([
    [...hold(A), ...idle(10), ...hold(START)],
    [...idle(10), ...hold(A), ...idle(2), ...hold(START)],
  ]);
  expect(seen).toEqual(['0 fire', '1 fire', '0 pause']);
});

test('a stick that lies to one side does nothing until it is moved, and again once the pad is put down', () => {
  expect(watch([lean(0.7, 80).concat(Array(20).fill({ x: 0.75 }))])).toEqual([]);
  expect(watch([[...lean(0.7), ...lean(-1)]])).toEqual(['0 left']);
  const putDown = (pads, frame) => frame === 3 && pads.rest();
  expect(watch([[{}, ...lean(0.7, 80)]], [], putDown)).toEqual(['0 right']);
});
