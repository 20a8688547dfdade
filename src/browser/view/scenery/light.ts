import { colourOf, mixColours, type Rgb, rgbOf } from '../../../content/colour.js';
import type { Light } from '../../../content/schema/scene.js';
import { random } from '../../../core/random.js';

const LUMA: Rgb = [0.3, 0.55, 0.15];
/** The colour of most scenery, for which a wash is matched to the matrix. */
const USUAL: Rgb = [0.15, 0.16, 0.28];
/** What shadows keep of the sky under a warm light, which would otherwise turn them brown. */
const SKYLIGHT: Rgb = [0, 0, 0.13];
/** A wash flattens what is under it, so it stops a little short. */
const WASH_SHARE = 0.9;
/** Walls must be seen in any light, so only this share of it reaches them. */
export const TERRAIN_SHARE = 0.45;
const PULSE_TICKS = 110;
/** Lightning strikes once in each span of ticks, and dies away. */
const STRIKE = { span: 300, ticks: 34, rise: 3 };

export const isPlain = ({ colour, brightness }: Light): boolean =>
  brightness === 1 && colour.toLowerCase() === '#ffffff';

/** How bright lightning is at a tick, from 0 to 1. */
export function lightningAt(tick: number): number {
  const span = Math.floor(tick / STRIKE.span);
  const age = tick - (span + 0.1 + random({ seed: span }) * 0.6) * STRIKE.span;
  if (age < 0 || age > STRIKE.ticks) return 0;
  return Math.min(age / STRIKE.rise, ((STRIKE.ticks - age) / (STRIKE.ticks - STRIKE.rise)) ** 2);
}

/** A light with its pulse and some lightning, as it shines at one tick. */
export function flickering({ colour, brightness, pulse }: Light, tick: number, lightning: number): Light {
  const dip = (1 - Math.cos((2 * Math.PI * tick) / PULSE_TICKS)) / 2;
  return {
    colour: mixColours(colour, '#dfe8ff', lightning * 0.6),
    brightness: Math.min(2, brightness * (1 - pulse * dip * 0.7) + lightning * 0.8),
    pulse: 0,
  };
}

export function onTerrain({ colour, brightness }: Light): Light {
  const rgb = rgbOf(colour);
  const strongest = Math.max(...rgb);
  const hue = strongest === 0 ? '#ffffff' : colourOf(rgb.map((share) => share / strongest));
  return {
    colour: mixColours('#ffffff', hue, TERRAIN_SHARE),
    brightness: 1 + (brightness * strongest - 1) * TERRAIN_SHARE,
    pulse: 0,
  };
}

/**
 * For each of red, green and blue: how much it takes of the three, and what is added. A strong colour also takes from
 * the other two, or red light would turn blue scenery black.
 */
export function matrixOf({ colour, brightness }: Light): number[][] {
  const rgb = rgbOf(colour);
  const saturation = Math.max(...rgb) - Math.min(...rgb);
  const borrowed = saturation ** 2;
  const glow = 0.08 * borrowed * Math.min(1, brightness) + 0.1 * Math.max(0, brightness - 1);
  const taken = (from: number, to: number): number => Number(from === to) * (1 - borrowed) + LUMA[from] * borrowed * 2;
  const added = (share: number, to: number): number =>
    share ** 3 * glow + SKYLIGHT[to] * (Math.max(...rgb) - share) * Math.min(1, brightness);
  return rgb.map((share, to) => [...LUMA.map((_, from) => brightness * share * taken(from, to)), added(share, to)]);
}

/** The translucent sheet that comes nearest to a light, and costs almost nothing to draw. */
export function washOf(light: Light): { colour: string; opacity: number } {
  const lit = matrixOf(light).map(([r, g, b, glow]) => r * USUAL[0] + g * USUAL[1] + b * USUAL[2] + glow);
  const needed = lit.map((value, i) => (value < USUAL[i] ? 1 - value / USUAL[i] : (value - USUAL[i]) / (1 - USUAL[i])));
  const whole = Math.min(1, Math.max(...needed));
  const colour = colourOf(lit.map((value, i) => USUAL[i] + (value - USUAL[i]) / (whole || 1)));
  // A light that is meant to hide things goes all the way.
  return { colour, opacity: Math.max(whole * WASH_SHARE, Math.min(...lit.map((value, i) => 1 - value / USUAL[i]))) };
}
