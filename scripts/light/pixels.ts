/** RGBA, row by row. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Each sRGB byte as linear light, from 0 to 1. */
export const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => {
  const share = byte / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
});

/** WCAG's relative luminance, of linear light. */
export const luminanceOf = (red: number, green: number, blue: number): number =>
  0.2126 * red + 0.7152 * green + 0.0722 * blue;

export const indexAt = ({ width }: Picture, x: number, y: number): number =>
  (Math.floor(y) * width + Math.floor(x)) * 4;

export function luminanceAt(picture: Picture, x: number, y: number): number {
  const { data } = picture;
  const i = indexAt(picture, x, y);
  return luminanceOf(LINEAR[data[i]], LINEAR[data[i + 1]], LINEAR[data[i + 2]]);
}

/** The mean red, green and blue of a rectangle, in linear light. */
export function meanLight(
  picture: Picture,
  left: number,
  top: number,
  across: number,
  down: number,
): [number, number, number] {
  const { data } = picture;
  let [red, green, blue] = [0, 0, 0];
  for (let y = top; y < top + down; y++) {
    for (let i = indexAt(picture, left, y), end = i + across * 4; i < end; i += 4) {
      red += LINEAR[data[i]];
      green += LINEAR[data[i + 1]];
      blue += LINEAR[data[i + 2]];
    }
  }
  const area = across * down;
  return [red / area, green / area, blue / area];
}
