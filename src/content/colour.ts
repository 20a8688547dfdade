/** Red, green and blue, each from 0 to 1. */
export type Rgb = [number, number, number];

/** From "#rrggbb". */
export function rgbOf(colour: string): Rgb {
  return [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255) as Rgb;
}

export function colourOf(rgb: readonly number[]): string {
  const byte = (share: number): number => Math.round(Math.max(0, Math.min(1, share)) * 255);
  return `#${rgb.map((share) => byte(share).toString(16).padStart(2, '0')).join('')}`;
}

export function mixColours(from: string, to: string, share: number): string {
  const end = rgbOf(to);
  return colourOf(rgbOf(from).map((start, i) => start + (end[i] - start) * share));
}
