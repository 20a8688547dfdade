import { expect, test } from 'vitest';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { hasRadio, lineOnAir, MOST_LINES } from '../../../src/systems/stage/radio.js';
import { runSystems, worldWith } from '../../support/world.js';

const say = (text, fields = {}) => ({ do: 'radio', speaker: 'control', text, ...fields });

/** For how many ticks each line is on the air, in order. */
function airtimes(world, ticks) {
  const times = new Map();
  for (let tick = 0; tick < ticks; tick++) {
    runSystems(world, 1, spawningSystem);
    const text = lineOnAir(world.state)?.text ?? 'silence';
    times.set(text, (times.get(text) ?? 0) + 1);
  }
  return [...times];
}

test('lines take turns, each for its own ticks, and the script does not wait for them', () => {
  const world = worldWith({ script: [say('One', { ticks: 40 }), say('Two', { ticks: 30 }), { do: 'calm' }] });
  expect(airtimes(world, 1)).toEqual([['One', 1]]);
  expect(world.state.script.next).toBe(3);
  expect(airtimes(world, 79).join(' ')).toBe('One,39 Two,30 silence,10');
});

test('a longer line shows for longer', () => {
  const [[, short], [, long]] = airtimes(worldWith({ script: [say('Go'), say('x'.repeat(120))] }), 700);
  expect([short, long]).toEqual([156, 510]);
});

test('a loop that never stops talking fills the queue and no more', () => {
  const world = worldWith({ script: [{ do: 'mark' }, say('Again'), { do: 'repeat', wait: 1 }] });
  runSystems(world, 1000, spawningSystem);
  expect(world.state.radio).toHaveLength(MOST_LINES);
});

test("a stage has a radio if its script or a boss's phase speaks", () => {
  const boss = { title: 'B', x: 0.5, y: 0.2, phases: [{ name: 'One', health: 9, cues: [say('Hello')] }] };
  const stages = [
    {},
    { script: [say('Hello')] },
    { enemies: { big: { boss } }, script: [{ do: 'boss', enemy: 'big' }] },
  ];
  expect(stages.map((stage) => hasRadio(worldWith(stage).content))).toEqual([false, true, true]);
});

test('portraits are not among the sprites that the field draws', () => {
  const { content, tables } = worldWith({ script: [say('Hello')] });
  expect(content.speakers.control.portrait).toBe('portrait-control');
  expect(tables.sprites.names).not.toContain('portrait-control');
});
