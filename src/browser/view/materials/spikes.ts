// Ice's hazard: a thicket of red-tipped spikes. Its dark bed fills the tile, since all of the tile is solid.
import { outlineOf } from './facets.js';
import type { Brush, Coats } from './material.js';
import { type Drawing, draw, fill } from './pen.js';
import type { Tile } from './tile.js';

/** Its foot is at the origin, and it is as long as a tile. */
const SPIKE: Drawing = [
  ['M-6 0 0-40 6 0 0 3z', '#18205a', 1.2],
  ['M-6 0 0-40 6 0 0 3z', '#f2fbff'],
  ['M0-40 6 0 0 3z', '#7fa8e6'],
  ['M-2.4-24 0-40 2.4-24 0-20z', '#ff4d5e'],
];
/** Where each stands along the tile and how long it is, from the back row to the front. */
const THICKET = [
  [7, 1],
  [20, 1.08],
  [33, 1],
  [13, 0.6],
  [28, 0.66],
];

const bed: Brush = (pen, tile) => fill(pen, outlineOf(tile), '#23307c', true);

/** The side that they point to: across their row, and away from a wall. */
function aimOf(tile: Tile): number {
  const joins = tile.sidesWhere(({ isHazard }) => isHazard);
  const [upright, level] = [0, 1].map((axis) => joins.filter((side) => side % 2 === axis).length);
  const sides = upright > level ? [3, 1, 0, 2] : [0, 2, 3, 1];
  return sides.find((side) => tile.faces.includes(side)) ?? sides[0];
}

const thicket: Brush = (pen, tile) => {
  const spike = (x: number, y: number, width: number, length: number, lean: number): void => {
    pen.save();
    pen.transform(width, 0, lean, length, x, y);
    draw(pen, SPIKE);
    pen.restore();
  };
  const aim = aimOf(tile);
  tile.onSides(
    pen,
    tile.faces.filter((side) => side !== aim),
    () => {
      for (const x of [8, 20, 32]) spike(x, 17, 0.9, 0.5, (20 - x) / 150);
    },
  );
  tile.onSides(pen, [aim], () => {
    for (const [i, [x, length]] of THICKET.entries())
      spike(x, 38, 1.15, length + tile.noise(36 + i) * 0.06, tile.noise(30 + i) * 0.1);
  });
};

export const SPIKES: Coats = [bed, thicket];
