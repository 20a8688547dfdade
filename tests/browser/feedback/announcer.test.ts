import { expect, test } from 'vitest';
import { Announcer, NOTICE_TICKS } from '../../../src/browser/feedback/announcer.js';

test('notices queue, and show for two seconds each', () => {
  const announcer = new Announcer();
  for (const notice of ['one', 'two']) announcer.say(notice);
  const shown = Array.from({ length: 3 * NOTICE_TICKS }, () => [announcer.notice, announcer.tick()][0]);
  expect([0, 119, 120, 239, 240].map((tick) => shown[tick])).toEqual(['one', 'one', 'two', 'two', undefined]);
});
