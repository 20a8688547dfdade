import type { Content } from '../content.js';
import type { Step } from '../schema/script.js';
import { everyCue, hasNothingElseToFight, isStandingTarget } from '../script-facts.js';
import { sum } from '../spawn-rates.js';
import type { Cast } from './cast.js';
import { has, isEndless, leastTicks, SECOND, stepsBefore } from './script.js';
import { idle, type Reason, type Warning, warn } from './warning.js';

// What the order of a script's steps comes to.

export function flowWarnings(content: Content, cast: Cast): Warning[] {
  const { script, timeLimit } = content.stage;
  const cues = everyCue(content);
  const lastMark = script.findLastIndex((step) => step.do === 'mark');
  const ticks = leastTicks(content);
  const unkillable = cast
    .used('enemies')
    .filter(
      ([name, { role, shots }]) =>
        role === 'objective' &&
        shots === 'glance' &&
        cast.entriesOf(name).some(({ way }) => way !== 'part' && way !== 'tail'),
    );
  const isHeld = script.some((step) => holds(content, step));
  return [
    ...script.flatMap((step, index) => {
      const before = stepsBefore(content, index);
      const isSpareMark = step.do === 'mark' && (index < lastMark || !isEndless(content));
      return warn(
        ['script', index],
        isSpareMark && 'no "repeat" comes back to this',
        stepReason(step, before, script.slice(index + 1), cues),
      );
    }),
    ...unkillable.flatMap(([name]) =>
      warn(['enemies', name, 'shots'], 'an objective that cannot be hurt keeps the stage from ever being cleared'),
    ),
    ...warn(
      ['script'],
      !isHeld && ticks < SECOND && 'the stage is cleared at once: nothing in its script has to be fought or waited for',
    ),
    ...warn(
      ['timeLimit'],
      !isEndless(content) &&
        ticks >= timeLimit &&
        `the stage can never be cleared: its waits alone take ${ticks} ticks`,
    ),
    ...idle(
      ['script', script.length - 1],
      ['renews', !has(script, 'stream') && 'the stage is cleared as the last objective falls'],
    ),
  ];
}

/** Whether a step keeps the stage from being cleared for a while. */
function holds(content: Content, step: Step): boolean {
  if (step.do === 'await') return step.until === 'place' || step.until === 'halt';
  if (step.do !== 'populate') return has([step], 'spawn', 'stream', 'formation', 'boss', 'midboss', 'repeat');
  const kind = content.enemies[step.enemy];
  const moves = kind.speed > 0 || kind.falls || kind.path !== undefined;
  return (
    kind.role === 'objective' ||
    (moves && !has(content.stage.script, 'scroll')) ||
    (isStandingTarget(kind) && hasNothingElseToFight(content))
  );
}

function stepReason(step: Step, before: readonly Step[], after: readonly Step[], cues: readonly Step[]): Reason {
  const ticksUntil = (...actions: Step['do'][]): number => {
    const end = after.findIndex((other) => actions.includes(other.do));
    const between = after.slice(0, Math.max(0, end));
    return end < 0 || has(between, 'await', 'midboss', 'boss')
      ? Infinity
      : sum(between, ({ wait }) => wait) + after[end].wait;
  };
  switch (step.do) {
    case 'stream':
      if (has(after, 'calm', 'boss'))
        return (
          !has(before, 'stream') &&
          ticksUntil('calm', 'boss') < step.every &&
          'this stream is stopped before its first enemy'
        );
      return (
        !has(after, 'stream', 'repeat') &&
        'the stage can never be cleared while this runs: end it with "calm", or make the stage endless with "repeat"'
      );
    case 'formation':
      return (
        ticksUntil('formation') < SECOND &&
        'the next formation takes the place of this one before it is seen: "await" it first'
      );
    case 'midboss':
      return step.alongside && ticksUntil('midboss', 'boss') < SECOND && 'the next boss sends this one away at once';
    case 'countdown': {
      if (!step.ticks)
        return !has([...before, ...cues], 'countdown') && 'this does nothing: no countdown has been started';
      if (after.length === 0 && !has(before, 'populate', 'formation', 'spawn'))
        return 'this does nothing: the stage is cleared at once';
      const next = after.findIndex((other) => other.do === 'countdown');
      const waits = sum(next < 0 ? after : after.slice(0, next + 1), ({ wait }) => wait);
      return waits > step.ticks && `this always runs out: the waits after it take ${waits} ticks`;
    }
    case 'disband':
      return !has(before, 'formation') && 'this does nothing: no formation comes before it';
    case 'open':
    case 'shut':
      return (
        !before.some((other) => other.do === 'gates' && other.tile === step.tile) &&
        'this does nothing: its "gates" step comes later'
      );
    default:
      return undefined;
  }
}
