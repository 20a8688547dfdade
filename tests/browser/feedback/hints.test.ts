import { expect, test } from 'vitest';
import { hintOf } from '../../../src/browser/feedback/hints.js';
import { worldWith } from '../../support/world.js';

const titles = (inUse) => {
  const world = worldWith({});
  const topics = world.content.lesson.flatMap(({ topic }) => topic ?? []);
  return topics.map((topic) => hintOf(topic, { inUse, nameOf: (action) => `<${action}>` }, world)?.title);
};

test('each hint of the lesson has words of its own, which name the keys', () => {
  const said = titles('keyboard');
  expect(new Set(said).size).toBe(8);
  expect(said.join()).toMatch(/<left>.*<fire>.*<focus>.*<nova>/);
});

test('a finger is told of no key, and not of focus', () => {
  const said = titles('touch').filter(Boolean);
  expect(said).toHaveLength(7);
  expect(said.join()).not.toMatch(/<|focus/);
});
