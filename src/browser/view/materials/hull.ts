// A dead warship in section: armour at the surface, pipes behind it, then girders and bulkheads in the dark.
import { CONDUIT } from './conduit.js';
import { DECK } from './deck.js';
import { BRACE, FAN, FITTINGS, FLANGE, GIRDER, JOINTS, PIPES, SAW } from './hull-fittings.js';
import type { Brush, MaterialArt } from './material.js';
import { box, circle, type Drawing, draw, type Pen } from './pen.js';
import { type Tile, UNITS } from './tile.js';

const LONGEST_PLATE = 3;
/** By side. */
const RAILS = ['#d5e4f5', '#8397b5', '#7387a6', '#adc0da'];
const RIVETS: Drawing = [[circle(5, 10, 1.1) + circle(5, 30, 1.1), 'rgb(8 12 24 / 70%)']];

/** How many tiles a wall is from the open, up to 4, and whether the surface there runs up and down. */
function layerOf(tile: Tile): { depth: number; upright: boolean } {
  for (let depth = 1; depth < 4; depth++) {
    const isOpen = (across: number, down: number): boolean =>
      [-1, 1].some((way) => !tile.beside(across * way, down * way).isWall);
    for (let aside = 0; aside <= depth; aside++) {
      if (isOpen(aside, depth) || isOpen(-aside, depth)) return { depth, upright: false };
      if (isOpen(depth, aside) || isOpen(depth, -aside)) return { depth, upright: true };
    }
  }
  return { depth: 4, upright: false };
}

const frame: Brush = (pen, tile) => tile.within(pen, () => box(pen, '#0e1322', -0.4, -0.4, UNITS + 0.8, UNITS + 0.8));

const structure: Brush = (pen, tile) => {
  const { depth, upright } = layerOf(tile);
  const along = (steps: number): Tile => (upright ? tile.beside(0, steps) : tile.beside(steps, 0));
  const [before, after] = [-1, 1].map((steps) => {
    const other = along(steps);
    const layer = layerOf(other);
    return (
      other.isWall && other.material === 'hull' && !other.isHazard && layer.depth === depth && layer.upright === upright
    );
  });
  // Plates are laid like bricks.
  const place = (upright ? tile.row + tile.column * 2 : tile.column + tile.row * 2) + 3 * LONGEST_PLATE;
  const index = place % LONGEST_PLATE;
  const ends = [!before || index === 0, !after || index === LONGEST_PLATE - 1];
  const tone = along(-index).noise(40);
  const paint = (): void => {
    if (depth === 1) {
      plate(pen, 35 + tone * 5, ends);
      if (tile.noise(41) > -0.15) draw(pen, tile.pick(FITTINGS, 42));
    } else if (depth === 2 && (before || after)) {
      draw(pen, PIPES);
      if (tile.noise(41) > 0.2) draw(pen, tile.pick(JOINTS, 42));
      drawAtEnds(pen, FLANGE, [!before, !after]);
    } else if (depth === 2) {
      plate(pen, 25, ends);
      if (tile.noise(41) > 0.2) draw(pen, FAN);
    } else if (depth === 3) draw(pen, GIRDER);
    else {
      plate(pen, 17 + tone * 2, ends);
      if (tone > 0) draw(pen, BRACE);
    }
  };
  tile.within(pen, paint, upright);
};

/** One tile's length of a plate. It runs on into the next tile, but at its `ends`. */
function plate(pen: Pen, lightness: number, [starts, stops]: boolean[]): void {
  const steel = (share: number): string => `hsl(219 24% ${lightness * share}%)`;
  const [left, right] = [starts ? 0.8 : -0.4, UNITS + (stops ? -0.8 : 0.4)];
  box(pen, steel(1), left, 0.8, right - left, 38.4);
  box(pen, steel(0.88), left, 24, right - left, 15);
  box(pen, steel(1.4), left, 0.8, right - left, 1.6);
  box(pen, steel(0.6), left, 37, right - left, 2.2);
  if (starts) box(pen, steel(1.3), left, 0.8, 1.4, 37);
  if (stops) box(pen, steel(0.6), right - 2, 2, 2, 37);
  drawAtEnds(pen, RIVETS, [starts, stops]);
}

/** Draws something at a tile's start, and its mirror image at the other end. */
function drawAtEnds(pen: Pen, drawing: Drawing, ends: boolean[]): void {
  for (const isEnd of ends) {
    if (isEnd) draw(pen, drawing);
    pen.transform(-1, 0, 0, 1, UNITS, 0);
  }
}

const rail: Brush = (pen, tile) =>
  tile.onSides(pen, tile.faces, (side) => {
    box(pen, '#0a0e1a', -0.3, -0.8, UNITS + 0.6, 6.6);
    box(pen, '#63769a', -0.3, 0, UNITS + 0.6, 4.8);
    box(pen, RAILS[side], -0.3, 0, UNITS + 0.6, 2);
  });

const saw: Brush = (pen, tile) => tile.onSides(pen, tile.faces, () => draw(pen, SAW));

export const HULL: MaterialArt = { floor: DECK, wall: [frame, structure, rail], hazard: CONDUIT, barbs: [saw] };
