// A glacier: white at its surface, and a deeper blue the further light has to go.
import { edgeOf, floorOutlineOf, lightAt, outlineOf, shoresOf, swellAt, trianglesOf } from './facets.js';
import type { Brush, MaterialArt } from './material.js';
import { circle, type Drawing, draw, fill, line, middleOf, mix } from './pen.js';
import { SPIKES } from './spikes.js';
import { shards } from './trim.js';

/** By side. */
const RIMS = ['#fff', '#bfe8fb', '#a9dcf7', '#eefbff'];
const FROST = 'rgb(170 220 255 / 10%)';
const INCLUSIONS: Drawing[] = [
  [['M6 32 19 17 35 8 21 20z', 'rgb(255 255 255 / 30%)']],
  [['M12 28 26 10M19 28l7-9', 'rgb(255 255 255 / 35%)', 1.4]],
  [[circle(15, 26, 2) + circle(21, 19, 1.3) + circle(18, 12, 1), 'rgb(255 255 255 / 30%)']],
];
const DRIFTS: Drawing[] = [
  [['M2 26Q18 14 38 16Q20 18 2 26zM12 31Q24 24 36 24Q24 27 12 31z', FROST]],
  [[circle(12, 14, 2.5) + circle(19, 20, 1.5) + circle(27, 27, 2), FROST]],
];

const facets: Brush = (pen, tile) => {
  trianglesOf(tile, outlineOf(tile)).forEach((points, i) => {
    const light = Math.sqrt(lightAt(tile, middleOf(points)));
    const lightness = 27 + light * 54 + swellAt(tile) * 3 + tile.noise(4 + i) * (2.5 + light * 6);
    fill(pen, points, `hsl(${222 - light * 28 + tile.noise(6 + i) * 4} ${64 + light * 18}% ${lightness}%)`, true);
    // A splinter of each facet catches the light.
    const [a, b, c] = points;
    fill(pen, [a, b, mix(b, c, 0.4 + tile.noise(8 + i) * 0.2)], `rgb(255 255 255 / ${3 + light * 17}%)`);
    if (tile.noise(10 + i) > 0.3) line(pen, [a, c], `rgb(225 248 255 / ${12 + light * 45}%)`, 0.8);
  });
};

const surface: Brush = (pen, tile) => {
  if (tile.noise(12) > 0.76) tile.within(pen, () => draw(pen, tile.pick(INCLUSIONS, 13)));
  for (const side of tile.faces) {
    const outline = outlineOf(tile);
    const [from, to] = edgeOf(outline, side);
    const inward = (along: number, depth: number): typeof from => mix(mix(from, to, along), middleOf(outline), depth);
    const depth = side === 0 ? 0.42 : 0.26;
    const cap = [
      inward(0.8, depth + tile.noise(14) * 0.2),
      inward(0.5, 0.16),
      inward(0.2, depth + tile.noise(15) * 0.2),
    ];
    fill(pen, [from, to, ...cap], RIMS[side]);
    line(pen, [from, to], RIMS[side], 2.5);
  }
};

const sheet: Brush = (pen, tile) => {
  trianglesOf(tile, floorOutlineOf(tile)).forEach((points, i) => {
    const swell = swellAt(tile);
    fill(pen, points, `hsl(${219 - swell * 6} 58% ${19 + swell * 3 + tile.noise(4 + i)}%)`, true);
  });
};

/** Cracks follow the mesh, so that they join up from tile to tile. */
const cracks: Brush = (pen, tile) => {
  const outline = floorOutlineOf(tile);
  const shores = shoresOf(tile);
  for (const side of shores) line(pen, edgeOf(outline, side), '#2b5588', 2);
  for (const [side, across, down] of [
    [0, 0, -1],
    [3, -1, 0],
  ]) {
    if (swellAt(tile) > 0 !== swellAt(tile.beside(across, down)) > 0) line(pen, edgeOf(outline, side), FROST, 1.4);
  }
  if (shores.length === 0 && tile.noise(20) > 0.7) tile.within(pen, () => draw(pen, tile.pick(DRIFTS, 21)));
};

export const ICE: MaterialArt = {
  floor: [sheet, cracks],
  wall: [facets, surface],
  hazard: SPIKES,
  barbs: [shards('#fff', '#8cc0ee', '#ff6a70', 0.36)],
};
