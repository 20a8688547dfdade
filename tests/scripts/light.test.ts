import { describe, expect, it } from 'vitest';
import { contrastOf } from '../../scripts/light/contrast.js';
import { areaRate, DEFINITIONS, pixelRate } from '../../scripts/light/flashes.js';
import { builtInScenes } from '../../scripts/light/scenes.js';
import { builtInPlaces } from '../../src/content/scenery.js';

const grey = (level, alpha = 255) => [level, level, level, alpha];

function picture(width, height, colourAt) {
  const data = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) data.set(colourAt(i % width, Math.floor(i / width)), i * 4);
  return { width, height, data };
}

describe('bullet contrast', () => {
  const bullet = (core, rim, outside) =>
    picture(40, 40, (x, y) => {
      const reach = Math.hypot(x - 19.5, y - 19.5);
      return reach < 6 ? grey(core) : reach < 8 ? grey(rim) : outside;
    });
  const contrast = (core, rim, sky) =>
    contrastOf(bullet(core, rim, grey(sky)), bullet(0, 0, grey(0, 0)), { x: 20, y: 20 });

  it('is that of the core on a dark sky, and of the rim on a bright one', () => {
    expect([0, 255, 118].map((sky) => contrast(255, 0, sky).toFixed(1))).toEqual(['21.0', '21.0', '4.6']);
  });

  it('fails a dim bullet, and a bright one with no rim on cloud', () => {
    expect(contrast(80, 0, 30)).toBeLessThan(3);
    expect(contrast(255, 255, 220)).toBeLessThan(3);
  });
});

describe('flashes', () => {
  // The eye's field is then 16 by 12 pixels, and a large area is over 48.
  const film = (colourAt) =>
    Array.from({ length: 120 }, (_, frame) => picture(27, 36, (x, y) => colourAt(frame, x, y)));
  const isOn = (frame, rate) => Math.floor((frame * rate) / 30) % 2 === 1;
  /** By area, and by pixel. */
  const rates = (colourAt, kind = 'general') =>
    [areaRate, pixelRate].map((rateOf) => rateOf(film(colourAt), DEFINITIONS[kind]));

  it.each([2, 3, 5, 10])('of a strobe at %d a second are counted', (rate) => {
    expect(rates((frame) => grey(isOn(frame, rate) ? 200 : 0))).toEqual([rate, rate]);
  });

  it('are counted when they are smooth, and brighter in some parts than others', () => {
    const wave = (frame) => (1 - Math.cos((frame * Math.PI) / 6)) / 2;
    expect(Math.min(...rates((frame, x) => grey(wave(frame) * (110 + (x % 8) * 20))))).toBeGreaterThanOrEqual(5);
  });

  it('count only over a large area', () => {
    const patch = (side) => rates((frame, x, y) => grey(x < side && y < side && isOn(frame, 5) ? 110 : 0));
    expect([...patch(5), ...patch(7)]).toEqual([0, 0, 5, 5]);
  });

  it('do not count if they are faint, or never darker than 0.8', () => {
    const between = (dark, light) => rates((frame) => grey(isOn(frame, 5) ? light : dark));
    expect([...between(0, 80), ...between(235, 255)]).toEqual([0, 0, 0, 0]);
  });

  it('of stripes that swap count only by pixel', () => {
    expect(rates((frame, x) => grey(isOn(frame, 5) === x % 4 < 2 ? 200 : 0))).toEqual([0, 5]);
  });

  it('of saturated red count though the luminance holds', () => {
    const redOnGrey = (frame) => (isOn(frame, 5) ? [255, 0, 0, 255] : grey(127));
    expect([...rates(redOnGrey), ...rates(redOnGrey, 'red')]).toEqual([0, 0, 5, 5]);
  });
});

it("the scenes are every place, and the lights of bosses' phases too", () => {
  const scenes = builtInScenes();
  expect(new Set(scenes.map(({ place }) => place))).toEqual(new Set(Object.keys(builtInPlaces)));
  expect(scenes.filter(({ place }) => place === 'gate').length).toBeGreaterThan(2);
});
