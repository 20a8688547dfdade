import type { Hue } from '../../content/schema/bullet.js';
import type { BulletStyle } from '../../game/profile/profile.js';

/** Blue is far from the cyan of players' shots, and green from the lime of pickups. */
export const BULLET_COLOURS: Record<BulletStyle, Record<Hue, number>> = {
  standard: {
    red: 0xff2233,
    orange: 0xff8314,
    yellow: 0xffdc14,
    green: 0x0fcf72,
    blue: 0x3d6bff,
    violet: 0xb445ff,
    pink: 0xff4fb4,
    white: 0xb9bfd0,
  },
  // These are only a ring outside the black, so all are light.
  contrast: {
    red: 0xff4a4a,
    orange: 0xff9a1f,
    yellow: 0xffe600,
    green: 0x2bff7a,
    blue: 0x6b94ff,
    violet: 0xc866ff,
    pink: 0xff8ac8,
    white: 0xffffff,
  },
  // They differ in lightness too, and stay apart in each kind of dichromacy.
  safe: {
    red: 0xc83e1f,
    orange: 0xea9719,
    yellow: 0xffe80c,
    green: 0x12c18d,
    blue: 0x0c5afe,
    violet: 0xa683ff,
    pink: 0xcd5cb1,
    white: 0xc0e4f2,
  },
};

/** The lightness that takes the full colour, in art that has no colour of its own. */
const MID_GREY = 0.6;
/** A pixel with no channel as bright as this is part of a rim. */
const INK_BRIGHTNESS = 60;

/** Gives RGBA pixels one colour, in place. Their most vivid becomes that colour, and white and black stay. */
export function recolour(pixels: Uint8ClampedArray, colour: number): void {
  const channels = [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];
  const pivot = vividLightness(pixels);
  for (let i = 0; i < pixels.length; i += 4) {
    if (pixels[i + 3] === 0) continue;
    const lightness = (brightest(pixels, i) + darkest(pixels, i)) / 510;
    const white = Math.max(0, (lightness - pivot) / (1 - pivot));
    // Squared, so that a rim which is not quite black stays as dark.
    const share = Math.min((lightness / pivot) ** 2, 1 - white);
    for (let k = 0; k < 3; k++) pixels[i + k] = channels[k] * share + 255 * white;
  }
}

const brightest = (pixels: Uint8ClampedArray, i: number): number => Math.max(pixels[i], pixels[i + 1], pixels[i + 2]);
const darkest = (pixels: Uint8ClampedArray, i: number): number => Math.min(pixels[i], pixels[i + 1], pixels[i + 2]);

/** Where the most vivid pixel starts, if any has much colour. */
function mostVivid(pixels: Uint8ClampedArray): number | undefined {
  let most = 64 * 255;
  let found: number | undefined;
  for (let i = 0; i < pixels.length; i += 4) {
    const vividness = (brightest(pixels, i) - darkest(pixels, i)) * pixels[i + 3];
    if (vividness > most) [most, found] = [vividness, i];
  }
  return found;
}

function vividLightness(pixels: Uint8ClampedArray): number {
  const i = mostVivid(pixels);
  return i === undefined ? MID_GREY : (brightest(pixels, i) + darkest(pixels, i)) / 510;
}

export function vividColour(pixels: Uint8ClampedArray): number {
  const i = mostVivid(pixels);
  return i === undefined ? BULLET_COLOURS.standard.white : (pixels[i] << 16) | (pixels[i + 1] << 8) | pixels[i + 2];
}

/** Makes the dark rim of RGBA pixels clear, in place. */
export function clearInk(pixels: Uint8ClampedArray): void {
  for (let i = 0; i < pixels.length; i += 4) if (brightest(pixels, i) < INK_BRIGHTNESS) pixels[i + 3] = 0;
}
