// Faceted rock, lit at its surface and dark within.
import { edgeOf, floorOutlineOf, lightAt, outlineOf, shoresOf, swellAt, trianglesOf } from './facets.js';
import { LAVA } from './lava.js';
import type { Brush, MaterialArt } from './material.js';
import { circle, type Drawing, draw, fill, line, middleOf } from './pen.js';
import { shards } from './trim.js';

/** By side. */
const RIM_LIGHTNESS = [78, 50, 44, 62];
const [SHADE, GLEAM] = ['rgb(0 0 8 / 26%)', 'rgb(255 255 255 / 7%)'];
const LITTER: Drawing[] = [
  [
    ['M1 22Q12 12 22 16T39 11Q32 22 21 19T1 22z', SHADE],
    ['M1 21Q12 11 22 15T39 10M9 29q9-5 19-2', GLEAM, 1.2],
  ],
  [
    ['M10 16l7-4 5 5-3 6-8-1zM25 28l5-2 3 4-5 3z', SHADE],
    ['M8 14l7-4 5 5-9 4zM24 26l5-2 2 3-5 2z', GLEAM],
  ],
  [['M2 10l10 5 3 8 11 2 9 9M15 23l-5 8M26 25l6-7', SHADE, 1.4]],
  [[circle(10, 28, 1.5) + circle(16, 31, 1) + circle(28, 11, 1.8), GLEAM]],
];

/** Low tufts on floors and roofs, too small to be taken for anything solid. */
const crystals: Brush = (pen, tile, { crystal }) => {
  if (tile.hurts) return;
  const size = tile.map.tile;
  for (const up of [-1, 1]) {
    if (tile.beside(0, up).isSolid || tile.noise(9 + up) < 0.25) continue;
    const y = (tile.row + (up < 0 ? 0.2 : 0.8)) * size;
    for (const lean of [-1, 1, 0]) {
      const x = (tile.column + 0.5 + tile.noise(12) * 0.15) * size + lean * 5;
      const tip = { x: x + lean * 6, y: y + up * (size * 0.2 + (lean === 0 ? 13 : 7) + tile.noise(14 + lean) * 3) };
      fill(pen, [{ x: x - 5, y }, tip, { x: x + 5, y }], crystal);
      fill(pen, [{ x, y }, tip, { x: x + 5, y }], 'rgb(10 12 40 / 45%)');
    }
  }
};

const facets: Brush = (pen, tile, { hue }) => {
  trianglesOf(tile, outlineOf(tile)).forEach((points, i) => {
    const light = lightAt(tile, middleOf(points));
    const lightness = 7 + light * 27 + tile.noise(4 + i) * (1.6 + light * 6) + (i === 0 ? light * 3 : 0);
    fill(pen, points, `hsl(${hue + tile.noise(6 + i) * 9} ${24 + light * 6}% ${lightness}%)`, true);
  });
};

const rim: Brush = (pen, tile, { hue }) => {
  for (const side of tile.faces)
    line(pen, edgeOf(outlineOf(tile), side), `hsl(${hue} 48% ${RIM_LIGHTNESS[side]}%)`, side === 0 ? 3 : 2);
};

const ground: Brush = (pen, tile, { hue }) => {
  trianglesOf(tile, floorOutlineOf(tile)).forEach((points, i) => {
    const lightness = 15 + swellAt(tile) * 3 + tile.noise(4 + i) * 0.9;
    fill(pen, points, `hsl(${hue + swellAt(tile.beside(9, 5)) * 16} 22% ${lightness}%)`, true);
  });
};

const litter: Brush = (pen, tile, { hue }) => {
  const shores = shoresOf(tile);
  for (const side of shores) line(pen, edgeOf(floorOutlineOf(tile), side), `hsl(${hue} 20% 24%)`, 2);
  if (shores.length > 0 || tile.noise(20) < 0.4) return;
  tile.within(pen, () => {
    const size = 1 + tile.noise(22) * 0.3;
    pen.transform(size, 0, 0, size, tile.noise(23) * 8, tile.noise(24) * 8);
    draw(pen, tile.pick(LITTER, 21));
  });
};

export const ROCK: MaterialArt = {
  floor: [ground, litter],
  wall: [crystals, facets, rim],
  hazard: LAVA,
  barbs: [shards('#ffb057', '#b8361e', '#ffe9a8', 0.3)],
};
