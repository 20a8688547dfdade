// Rock's hazard: slabs of crust adrift on a melt, which licks up at its surface.
import { edgeOf, outlineOf, swellAt, trianglesOf } from './facets.js';
import type { Brush, Coats } from './material.js';
import { type Drawing, draw, fill, line, middleOf, mix } from './pen.js';

const GLOW = 'rgb(255 110 30 / 9%)';
const FLAMES: Drawing[] = [
  'M0 3Q5 2 7-5Q9 0 13 1Q19 1 21-3Q23 1 28 1Q32 0 33-6Q36 1 40 3V6Q30 9 20 6T0 6z',
  'M0 3Q4 1 5-2Q8 2 12 1Q16-1 16-7Q21 0 25 1Q30 1 32-3Q35 2 40 3V6Q30 4 20 7T0 6z',
].map((path) => [
  [path, '#ff7a1a', 2],
  [path, '#ffe98a'],
]);

const melt: Brush = (pen, tile) => {
  const outline = outlineOf(tile);
  fill(pen, outline, `hsl(${24 + swellAt(tile) * 5} 100% 52%)`, true);
};

const crust: Brush = (pen, tile) => {
  const share = tile.faces.length > 0 ? 0.5 : 0.72;
  trianglesOf(tile, outlineOf(tile)).forEach((points, i) => {
    const middle = middleOf(points);
    const corners = points.map((point) => mix(middle, point, share + tile.noise(30 + i) * 0.14));
    const slab = corners.flatMap((corner, k) => [0.18, 0.76].map((along) => mix(corner, corners[(k + 1) % 3], along)));
    line(pen, [...slab, slab[0]], '#d8340f', 5);
    fill(pen, slab, '#4a1216');
    fill(pen, slab.slice(0, 4), '#6b1d18');
  });
};

const surface: Brush = (pen, tile) => {
  for (const side of tile.sidesWhere((other) => other.isWall && !other.isHazard))
    line(pen, edgeOf(outlineOf(tile), side), '#8f2412', 3);
  tile.onSides(pen, tile.faces, (side) => {
    draw(
      pen,
      [-3, -6, -9].map((reach) => [`M0 0V${reach}H40V0z`, GLOW]),
    );
    draw(pen, tile.pick(FLAMES, 32 + side));
  });
};

export const LAVA: Coats = [melt, crust, surface];
