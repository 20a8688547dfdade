import { signal } from '@preact/signals';
import { expect, test } from 'vitest';
import { TitleActivity } from '../../../src/browser/title/title-activity.js';
import { ScreenStack } from '../../../src/browser/ui/screen-stack.js';
import { builtIn } from '../../../src/content/built-in.js';
import { fakeSound } from '../fakes.js';

function title() {
  const parts = {
    catalogue: signal(builtIn),
    settings: signal({ reducedMotion: false }),
    windowSize: signal({ width: 1280, height: 640 }),
    crew: {},
  };
  return { ...parts, activity: new TitleActivity(new ScreenStack(fakeSound(), { name: 'title' }), parts) };
}

test('the demo follows the shape of the window only between a start and an end', () => {
  const { activity, windowSize } = title();
  const width = () => activity.world.content.stage.field.width;
  activity.start();
  windowSize.value = { width: 800, height: 640 };
  expect(width()).toBe(800);
  activity.end();
  windowSize.value = { width: 900, height: 640 };
  expect(width()).toBe(800);
  activity.start();
  expect(width()).toBe(900);
});

test('reduced motion holds the demo', () => {
  const { activity, settings } = title();
  expect(activity.speed).toBe(1);
  settings.value = { reducedMotion: true };
  expect(activity.speed).toBe(0);
});

test('fire joins the crew only on the crew screen, where the keyboard is split', () => {
  const { activity, crew } = title();
  expect(activity.input).toEqual({ isFlying: false, keySets: ['solo'] });
  activity.screens.open({ name: 'crew' });
  expect(activity.input).toEqual({ isFlying: false, keySets: ['left', 'right'], joinOnFire: crew });
});
