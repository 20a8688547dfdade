// What the materials share.
import type { Point } from '../../../core/maths.js';
import { edgeOf, floorOutlineOf, outlineOf } from './facets.js';
import type { Brush } from './material.js';
import { box, type Drawing, draw, fill, mix, type Pen } from './pen.js';
import { UNITS } from './tile.js';

const PLATFORM: Drawing = [
  ['M0 0h40v40H0z', '#141a2c'],
  ['M0 36 18 10h4l18 26h-7L20 17 7 36z', '#47567a'],
  ['M0 0h40v11H0zM0 34h40v6H0z', '#5d6f96'],
  ['M0 0h40v2.5H0z', '#cfe0ff'],
  ['M0 9h40v2H0zM0 38.5h40V40H0zM39 2h1v8h-1z', '#232c47'],
  ['M8 4.5h7l-3 3H5zM22 4.5h7l-3 3h-7z', '#d9b64e'],
];
/** How far a solid's shadow falls on the floor, by the side of the floor that the solid is on. */
const SHADOWS = [20, 8, 8, 15];
/** Where each shard stands along an edge, its half width, and how far its tip juts out. */
const SHARDS = [
  [3, 5, 3],
  [22, 5, 2.5],
  [12, 7, 5.5],
  [32, 7, 5],
];

export const platform: Brush = (pen, tile) => tile.within(pen, () => draw(pen, PLATFORM));

/** It sets a floor below the solids beside it. */
export const shadow: Brush = (pen, tile) => {
  for (const side of tile.sidesWhere(({ isSolid }) => isSolid)) {
    alongEdge(pen, edgeOf(floorOutlineOf(tile), side), () => {
      for (const share of [0.3, 0.5, 0.75, 1]) box(pen, 'rgb(0 2 10 / 13%)', 0, 0, UNITS, SHADOWS[side] * share);
    });
  }
};

/** Shards of a wall's own stuff along each of its open sides, with a share of each in the colour of `tips`. */
export const shards =
  (lit: string, shaded: string, tips: string, tipShare: number): Brush =>
  (pen, tile) => {
    for (const side of tile.faces) {
      alongEdge(pen, edgeOf(outlineOf(tile), side), () => {
        for (const reach of [3, 7]) box(pen, 'rgb(255 70 60 / 13%)', 0, -reach, UNITS, reach);
        SHARDS.forEach(([x, half, jut], i) => {
          const noise = (salt: number): number => tile.noise(100 + side * 20 + i * 4 + salt);
          const tip = { x: x + noise(0) * 3, y: -jut - 1 - noise(1) };
          const [left, right] = [-half, half].map((aside) => ({ x: x + aside, y: 3 }));
          const root = { x: x + noise(2) * 2, y: 8 + noise(3) * 3 };
          fill(pen, [left, tip, root], lit);
          fill(pen, [right, tip, root], shaded);
          fill(pen, [mix(tip, left, tipShare), tip, mix(tip, right, tipShare), mix(tip, root, tipShare)], tips);
        });
      });
    }
  };

/** Paints in a `Drawing`'s units, with an edge as the top of the tile. */
function alongEdge(pen: Pen, [from, to]: Point[], paint: () => void): void {
  const [x, y] = [(to.x - from.x) / UNITS, (to.y - from.y) / UNITS];
  pen.save();
  pen.transform(x, y, -y, x, from.x, from.y);
  paint();
  pen.restore();
}
