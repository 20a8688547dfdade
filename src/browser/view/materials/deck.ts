// Hull's floor: a deck seen from above, or a corridor's far wall. Its panels are two tiles square.
import { floorOutlineOf, shoresOf } from './facets.js';
import type { Brush, Coats } from './material.js';
import { circle, type Drawing, draw, fill } from './pen.js';
import type { Tile } from './tile.js';

const [SHADE, GLEAM, PAINT] = ['rgb(2 4 12 / 36%)', 'rgb(170 200 255 / 8%)', 'rgb(215 180 90 / 15%)'];
const slats = (count: number, path: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => path(i)).join('');

const MARKINGS: Drawing[] = [
  [
    ['M14 24h52v32H14z', SHADE],
    [slats(8, (i) => `M${17 + i * 6} 27h3.5v26h-3.5z`), GLEAM],
  ],
  [
    [circle(40, 40, 25), SHADE, 4],
    [circle(40, 40, 21), GLEAM, 1.5],
    [`${circle(40, 40, 7)}M40 19v14M40 47v14M19 40h14M47 40h14`, SHADE, 2],
  ],
  [['M20 34l20-14 20 14v8L40 28 20 42zM20 52l20-14 20 14v8L40 46 20 60z', PAINT]],
  [
    ['M18 12h44l6 6v44l-6 6H18l-6-6V18z', SHADE, 1.5],
    ['M14 61V19l5-5h42', GLEAM, 1.5],
    [slats(4, (i) => `M${22 + i * 10} 62l5-7h5l-5 7z`), PAINT],
  ],
  [
    ['M12 14h24v16H12zM12 36h24v30H12zM42 14h26v52H42z', GLEAM, 1],
    ['M47 20h16v3H47zM47 27h16v3H47zM47 34h16v3H47z', SHADE],
    ['M16 20h7v2h-7z', 'rgb(90 220 200 / 28%)'],
  ],
];
const BOLTS: Drawing = [[circle(7, 7, 1.2) + circle(73, 7, 1.2) + circle(7, 73, 1.2) + circle(73, 73, 1.2), SHADE]];
const TRENCH: Drawing = [
  ['M0 10h40v20H0z', SHADE],
  ['M0 13h40v5H0zM0 21h40v2.5H0zM0 25.5h40v2H0zM0 30h40v1H0z', GLEAM],
  ['M17 9h6v22h-6z', '#1a2233'],
];

/** The top left tile of the panel that a tile is in. */
const panelOf = (tile: Tile): Tile => tile.beside(-(tile.column & 1), -(tile.row & 1));
const hasTrench = ({ row }: Tile): boolean => row % 10 === 4;

const panels: Brush = (pen, tile) =>
  fill(pen, floorOutlineOf(tile), `hsl(221 30% ${15.5 + panelOf(tile).noise(80) * 1.8}%)`, true);

const markings: Brush = (pen, tile) => {
  const isWhole = [tile, tile.beside(1, 0), tile.beside(0, 1), tile.beside(1, 1)].every(({ isFloor }) => isFloor);
  const [isLeft, isTop] = [tile.column % 2 === 0, tile.row % 2 === 0];
  tile.within(pen, () => {
    if (isLeft)
      draw(pen, [
        ['M0 0h1.5v40H0z', SHADE],
        ['M1.5 0h1v40h-1z', GLEAM],
      ]);
    if (isTop)
      draw(pen, [
        ['M0 0h40v1.5H0z', SHADE],
        ['M0 1.5h40v1H0z', GLEAM],
      ]);
    if (hasTrench(tile)) draw(pen, TRENCH);
    else if (isLeft && isTop && isWhole) draw(pen, tile.noise(81) > 0 ? [...BOLTS, ...tile.pick(MARKINGS, 82)] : BOLTS);
  });
  tile.onSides(pen, shoresOf(tile), () =>
    draw(pen, [
      ['M0 0h40v3H0z', '#2f3b58'],
      ['M5 6h12v2H5zM25 6h12v2H25z', PAINT],
    ]),
  );
};

export const DECK: Coats = [panels, markings];
