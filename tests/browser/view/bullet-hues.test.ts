import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BULLET_COLOURS, recolour } from '../../../src/browser/view/bullet-hues.js';
import { HUES } from '../../../src/content/schema/bullet.js';

const channels = (colour) => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];
const linear = (colour) => channels(colour).map((value) => (value / 255) ** 2.2);
const times = (matrix, vector) => matrix.map((row) => row.reduce((sum, factor, i) => sum + factor * vector[i], 0));
const rows = (text) => text.split(';').map((row) => row.trim().split(' ').map(Number));

/** From Machado, Oliveira and Fernandes (2009), at full severity. */
const EYES = {
  typical: rows('1 0 0; 0 1 0; 0 0 1'),
  protanopia: rows('.152 1.053 -.205; .115 .786 .099; -.004 -.048 1.052'),
  deuteranopia: rows('.367 .861 -.228; .280 .673 .047; -.012 .043 .969'),
  tritanopia: rows('1.256 -.077 -.179; -.078 .931 .148; .005 .691 .304'),
};
const TO_CONES = rows('.412 .536 .051; .212 .681 .107; .088 .282 .630');
const TO_OKLAB = rows('.210 .794 -.004; 1.978 -2.429 .451; .026 .783 -.809');

function seenBy(eye, colour) {
  const light = times(EYES[eye], linear(colour)).map((value) => Math.min(1, Math.max(0, value)));
  return times(TO_OKLAB, times(TO_CONES, light).map(Math.cbrt));
}

it.each([['standard', 'typical'], ['contrast', 'typical'], ...Object.keys(EYES).map((eye) => ['safe', eye])])(
  'no two %s hues are alike to %s vision',
  (style, eye) => {
    const seen = HUES.map((hue) => seenBy(eye, BULLET_COLOURS[style][hue]));
    // About five times the least difference that can be noticed.
    const alike = seen.flatMap((one, i) =>
      seen
        .slice(0, i)
        .flatMap((other, k) =>
          Math.hypot(...one.map((value, n) => value - other[n])) < 0.1 ? [`${HUES[i]}, ${HUES[k]}`] : [],
        ),
    );
    expect(alike).toEqual([]);
  },
);

it('gives the body the colour, whatever it was, and keeps the core white, the rim dark and the opacity', () => {
  const colours = Object.values(BULLET_COLOURS).flatMap(Object.values);
  const bodies = [0xff2d95, 0xff7a14, 0xb445ff, 0xd55e00, 0xf0e442, 0xffe600];
  const holds = (body, colour) => {
    const pixels = Uint8ClampedArray.of(...channels(body), 255, 255, 255, 255, 255, 10, 12, 24, 128);
    recolour(pixels, colour);
    expect([...pixels.subarray(0, 8)]).toEqual([...channels(colour), 255, 255, 255, 255, 255]);
    expect(Math.max(...pixels.subarray(8, 11))).toBeLessThan(25);
    expect(pixels[11]).toBe(128);
  };
  fc.assert(fc.property(fc.constantFrom(...bodies), fc.constantFrom(...colours), holds), { seed: 1 });
});

it('colours grey art too', () => {
  const pixels = Uint8ClampedArray.of(153, 153, 153, 255);
  recolour(pixels, 0x2040ff);
  expect([...pixels]).toEqual([0x20, 0x40, 0xff, 255]);
});
