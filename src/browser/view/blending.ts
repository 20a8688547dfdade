/**
 * How many thirds of what is behind it a particle hides, with a GPU. Pure added light turns white on a bright sky, so
 * fire is `luminous`: it builds up to white where it overlaps, and keeps its colour on cloud.
 */
export const Blend = { additive: 0, faint: 1, luminous: 2, normal: 3 } as const;
export type Blend = (typeof Blend)[keyof typeof Blend];

export const WHITE = 0xffffff;

/** Pixi has no spare attribute for a particle, so its blend goes in the two lowest bits of its tint's blue. */
export function packColour(tint: number, alpha: number, blend: Blend): number {
  const blue = (tint & 0xfc) | blend;
  return ((Math.min(1, Math.max(0, alpha)) * 255) << 24) | (blue << 16) | (tint & 0xff00) | (tint >> 16);
}
