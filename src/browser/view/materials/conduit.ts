// Hull's hazard: a bare arc between coils, in a striped housing.
import type { Brush, Coats } from './material.js';
import { box, type Drawing, draw, line } from './pen.js';
import { UNITS } from './tile.js';

const HOUSING: Drawing = [
  ['M-.3-.3h40.6v40.6H-.3z', '#2a1230'],
  ['M-.3 9h40.6v22H-.3z', '#5a1c58'],
  ['M-.3 14h40.6v12H-.3z', '#8e2a78'],
];
const COILS: Drawing = [
  ['M0 8h4v24H0zM36 8h4v24h-4z', '#0a0e1a'],
  ['M0 11h3M0 15.5h3M0 20h3M0 24.5h3M0 29h3M37 11h3M37 15.5h3M37 20h3M37 24.5h3M37 29h3', '#e8a35c', 2.6],
];
const STRIPES: Drawing = [
  ['M0 0h40v6H0z', '#14101c'],
  ['M0 6 5 0h5L5 6zM10 6l5-6h5l-5 6zM20 6l5-6h5l-5 6zM30 6l5-6h5l-5 6z', '#ffd23a'],
];
const SPARKS: Drawing[] = ['M9 7 6 1l5-1-3-6M29 7l3-5-4-2 3-4', 'M21 7l-4-6 6-1-3-7'].map((path) => [
  [path, 'rgb(255 110 220 / 40%)', 4],
  [path, '#fff', 1.2],
]);

const housing: Brush = (pen, tile) => {
  const joins = tile.sidesWhere(({ isHazard }) => isHazard);
  const upright = joins.length > 0 && joins.every((side) => side % 2 === 0);
  const arc = (salt: number, swing: number): { x: number; y: number }[] =>
    [0, 1, 2, 3, 4, 5, 6].map((i) => ({
      x: 2 + i * 6,
      y: 20 + (i % 6 === 0 ? 0 : (i % 2 ? swing : -swing) * (0.65 + tile.noise(salt + i) * 0.35)),
    }));
  const paint = (): void => {
    draw(pen, HOUSING);
    line(pen, arc(60, -7), '#ff8ae0', 1);
    line(pen, arc(50, 10), 'rgb(255 110 220 / 55%)', 5.5);
    line(pen, arc(50, 10), '#fff', 1.8);
    draw(pen, COILS);
  };
  tile.within(pen, paint, upright);
};

const guard: Brush = (pen, tile) => {
  tile.onSides(
    pen,
    tile.sidesWhere(({ isHazard }) => !isHazard),
    () => draw(pen, STRIPES),
  );
  tile.onSides(pen, tile.faces, (side) => {
    for (const reach of [5, 10]) box(pen, 'rgb(255 110 220 / 9%)', 0, -reach, UNITS, reach);
    draw(pen, tile.pick(SPARKS, 70 + side));
  });
};

export const CONDUIT: Coats = [housing, guard];
