import { signal } from '@preact/signals';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ArtGate } from '../../../src/browser/activity/art-gate.js';
import { FrameLoop } from '../../../src/browser/activity/frame-loop.js';
import { artFiles } from '../../../src/browser/view/art-files.js';
import { Pictures } from '../../../src/browser/view/pictures.js';
import { spritesOf } from '../../../src/browser/view/sprite-list.js';
import { createGame } from '../../../src/index.js';

vi.mock('../../../src/browser/page/wake-lock.js', () => ({
  WakeLock: class {
    keep() {}
  },
}));

let asked = [];
let answered = 0;
beforeEach(() => {
  [asked, answered] = [[], 0];
  vi.stubGlobal('devicePixelRatio', 1);
  vi.stubGlobal(
    'Image',
    class {
      constructor() {
        asked.push(this);
      }
    },
  );
});
afterEach(() => vi.unstubAllGlobals());

/** Answers the images that are asked for, in turn. */
async function decode({ most = Infinity, isBroken = (_image) => false } = {}) {
  for (; answered < Math.min(most, asked.length); answered++) {
    const image = asked[answered];
    (isBroken(image) ? image.onerror : image.onload)();
    await new Promise(setImmediate);
  }
}

function page() {
  const view = { pictures: new Pictures(artFiles), scenery: { preview: vi.fn() }, draw: vi.fn() };
  const settings = signal({ bullets: 'standard' });
  const failed = vi.fn();
  const gate = new ArtGate(view, settings, failed);
  const needs = (world) => spritesOf(world, view.pictures, settings.value.bullets).map((name) => name.split('#')[0]);
  const loaded = () => view.pictures.names.filter((name) => view.pictures.has([name]));
  return { view, settings, failed, gate, needs, loaded };
}

it('loads the sprites of the world, once each, and no others', async () => {
  const { gate, view, needs, loaded } = page();
  const world = createGame({ stage: 'siege-1' });
  gate.admits(world);
  await decode();
  expect(gate.admits(world)).toBe(true);
  expect(new Set(loaded())).toEqual(new Set(needs(world)));
  expect(asked).toHaveLength(loaded().length + 1);
  expect(loaded().length).toBeLessThan(view.pictures.names.length);
  expect(gate.admits(createGame({ stage: 'siege-1', seed: 2 }))).toBe(true);
});

it('holds a run over its backdrop until then, and does not catch up on the wait', async () => {
  const { gate, view, settings } = page();
  const loop = new FrameLoop(view, gate, { music() {}, nextTick() {} }, settings);
  const activity = { world: createGame({ stage: 'siege-1' }), speed: 1, hasHud: true, tick: vi.fn() };
  loop.play(activity, 1000);
  await decode({ most: 10 });
  loop.play(activity, 2000);
  expect(activity.tick).not.toHaveBeenCalled();
  expect(view.draw).not.toHaveBeenCalled();
  expect(view.scenery.preview).toHaveBeenCalledExactlyOnceWith(activity.world, settings.value);
  expect(gate.showsBackdropOnly.value).toBe(true);
  await decode();
  loop.play(activity, 2017);
  expect(activity.tick).toHaveBeenCalledOnce();
  expect(gate.showsBackdropOnly.value).toBe(false);
});

it('stops loading for a world that is left', async () => {
  const { gate } = page();
  const [demo, run] = ['ascent-1', 'siege-1'].map((stage) => createGame({ stage }));
  gate.admits(demo);
  await decode({ most: 2 });
  gate.admits(run);
  await decode();
  expect([gate.isOpenTo(demo), gate.admits(run)]).toEqual([false, true]);
});

it('waits for a new style of bullet, with the picture left as it is', async () => {
  const { gate, settings } = page();
  const world = createGame({ stage: 'siege-1' });
  gate.admits(world);
  await decode();
  gate.admits(world);
  settings.value = { bullets: 'contrast' };
  expect([gate.admits(world), gate.showsBackdropOnly.value]).toEqual([false, false]);
  await decode();
  expect(gate.admits(world)).toBe(true);
});

it('plays with a stand-in for a broken sprite, but reports a browser that loads no picture at all', async () => {
  const world = createGame({ stage: 'siege-1' });
  const { gate, view, needs } = page();
  const [name] = needs(world);
  const { address } = view.pictures.sprite(name).image;
  gate.admits(world);
  await decode({ isBroken: ({ src }) => src === address });
  expect([gate.admits(world), view.pictures.part(name).image.name]).toEqual([true, 'stand-in.svg']);

  const blocked = page();
  blocked.gate.admits(world);
  await decode({ isBroken: () => true });
  expect(blocked.gate.admits(world)).toBe(false);
  expect(blocked.failed).toHaveBeenCalledExactlyOnceWith(new Error('stand-in.svg could not be loaded'));
});

it('keeps the newer of a sprite that is saved while it loads', async () => {
  const square = (side) => `<svg viewBox="0 0 ${side} ${side}"></svg>`;
  const pictures = new Pictures({ 'sprites/box.svg': square(8) });
  void pictures.load();
  await decode({ most: 1 });
  void pictures.update(new Map([['sprites/box.svg', square(16)]]));
  await decode();
  expect(pictures.part('box').image.width).toBe(16);
});
