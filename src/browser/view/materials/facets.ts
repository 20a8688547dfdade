// The loose mesh of triangles that rock and ice are cut from.
import type { Point } from '../../../core/maths.js';
import type { Tile } from './tile.js';

const DEEPEST = 3;
/** The steps to the four tiles that meet at a tile's top left corner. */
const AROUND = [
  [-1, -1],
  [0, -1],
  [-1, 0],
  [0, 0],
];

/** How far a drawn surface strays from the square tiles, as shares of a tile. */
interface Cut {
  roughness: number;
  /** How much is taken off a corner that juts out, and how much fills one that is hollow. */
  jut: number;
  hollow: number;
}

const WEATHERED: Cut = { roughness: 0.07, jut: 0.17, hollow: 0.17 };
/** What hurts is drawn out to its corners. */
const SHARP: Cut = { roughness: 0.04, jut: 0, hollow: 0.12 };
const SQUARE: Cut = { roughness: 0, jut: 0, hollow: 0 };
/** Floor stops nothing, so its shore can wander. */
const SHORE: Cut = { roughness: 0.14, jut: 0.26, hollow: 0.26 };

/** A wall's corners, clockwise from the top left. */
export const outlineOf = (tile: Tile): Point[] => cornersOf(tile).map(wallCorner);

export const floorOutlineOf = (tile: Tile): Point[] => cornersOf(tile).map(floorCorner);

/** The sides on which a floor ends in open air. */
export const shoresOf = (tile: Tile): number[] => tile.sidesWhere(({ isFloor, isSolid }) => !isFloor && !isSolid);

export const edgeOf = (outline: Point[], side: number): Point[] => [outline[side], outline[(side + 1) % 4]];

export function trianglesOf(tile: Tile, [a, b, c, d]: Point[]): Point[][] {
  return tile.noise(3) > 0
    ? [
        [a, b, c],
        [a, c, d],
      ]
    : [
        [a, b, d],
        [b, c, d],
      ];
}

/** How much light reaches a point of a wall: 1 at its surface, and 0 deep within. */
export function lightAt(tile: Tile, { x, y }: Point): number {
  const [across, down] = [x / tile.map.tile - tile.column, y / tile.map.tile - tile.row];
  let depth = DEEPEST;
  for (let row = Math.floor(down) - DEEPEST; row <= down + DEEPEST; row++) {
    for (let column = Math.floor(across) - DEEPEST; column <= across + DEEPEST; column++) {
      const distance = Math.sqrt((column + 0.5 - across) ** 2 + (row + 0.5 - down) ** 2) - 0.5;
      if (distance < depth && !tile.beside(column, row).isWall) depth = distance;
    }
  }
  return (1 - depth / DEEPEST) ** 2;
}

/** From -1 to 1, in patches several tiles wide. */
export const swellAt = ({ column, row }: Tile): number =>
  Math.sin(column * 0.53 + 2 * Math.sin(row * 0.31)) * Math.sin(row * 0.47 + 2 * Math.sin(column * 0.23));

const cornersOf = (tile: Tile): Tile[] => [tile, tile.beside(1, 0), tile.beside(1, 1), tile.beside(0, 1)];

function wallCorner(tile: Tile): Point {
  const walls = AROUND.map(([x, y]) => tile.beside(x, y)).filter(({ isWall }) => isWall);
  const isBuilt = walls.some(({ material }) => material === 'hull');
  const cut = isBuilt ? SQUARE : walls.some(({ hurts }) => hurts) ? SHARP : WEATHERED;
  return place(tile, ({ isWall }) => isWall, cut);
}

/** A floor runs up to the wall as it is drawn. */
function floorCorner(tile: Tile): Point {
  const around = AROUND.map(([x, y]) => tile.beside(x, y));
  if (around.some(({ isWall }) => isWall)) return wallCorner(tile);
  const isBuilt = around.some(({ isFloor, isPlatform, material }) => isPlatform || (isFloor && material === 'hull'));
  return place(tile, ({ isFloor }) => isFloor, isBuilt ? SQUARE : SHORE);
}

/** A tile's top left corner: rounded off at the surface, and loose inside. */
function place(tile: Tile, isInside: (tile: Tile) => boolean, cut: Cut): Point {
  const inside = AROUND.filter(([x, y]) => isInside(tile.beside(x, y)));
  const bevel = (2 - inside.length) * (inside.length === 1 ? cut.jut : cut.hollow);
  const pull = (axis: number): number => inside.reduce((sum, step) => sum + step[axis] * 2 + 1, 0) * bevel;
  const stray = inside.length === 4 && cut !== SQUARE ? 0.3 : cut.roughness;
  return {
    x: (tile.column + pull(0) + tile.noise(1) * stray) * tile.map.tile,
    y: (tile.row + pull(1) + tile.noise(2) * stray) * tile.map.tile,
  };
}
