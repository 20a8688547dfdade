import type { Pen } from './pen.js';
import type { Tile } from './tile.js';

/** The hue of a place's rock, and the colour of the crystals on it. */
export interface RockLook {
  hue: number;
  crystal: string;
}

/** Paints one tile, in map pixels. It may reach into the tiles around it, and no further. */
export type Brush = (pen: Pen, tile: Tile, look: RockLook) => void;

/** Coats of paint, from the bottom up. Every tile gets one coat before any gets the next. */
export type Coats = readonly Brush[];

export interface MaterialArt {
  floor: Coats;
  wall: Coats;
  hazard: Coats;
  /** Over a wall that hurts: an edge with teeth, so that colour is not the only sign. */
  barbs: Coats;
}
