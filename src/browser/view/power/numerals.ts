import type { World } from '../../../core/world.js';
import { isInOverdrive } from '../../../systems/scoring/overdrive.js';
import { multiplierOf } from '../../../systems/scoring/score.js';

/** `digits` has a row of these for each heat. */
export const GLYPHS = '0123456789x+';
export const Heat = { cool: 0, warm: 1, hot: 2 } as const;
const ADVANCE = 14.5;
export const LINE_HEIGHT = 24;

export interface NumberStyle {
  heat: number;
  scale: number;
}

/** Points are drawn larger and hotter with what multiplies them. */
export function styleFor(world: World, ship: number): NumberStyle {
  const multiplier = multiplierOf(world, ship);
  const heat = isInOverdrive(world, ship) ? Heat.hot : multiplier > 1 ? Heat.warm : Heat.cool;
  return { heat, scale: 0.6 + 0.09 * Math.log2(multiplier) };
}

export const widthOf = (text: string, { scale }: NumberStyle): number => text.length * ADVANCE * scale;

/** Each glyph's frame of `digits`, and how far it stands from the middle of the text. */
export function typeset(text: string, { heat, scale }: NumberStyle): { frame: number; across: number }[] {
  return [...text].map((glyph, i) => ({
    frame: heat * GLYPHS.length + GLYPHS.indexOf(glyph),
    across: (i - (text.length - 1) / 2) * ADVANCE * scale,
  }));
}
