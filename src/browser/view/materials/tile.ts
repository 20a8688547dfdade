import type { Material } from '../../../content/schema/stage.js';
import { TILES, type TileMap } from '../../../content/tile-map.js';
import { clamp } from '../../../core/maths.js';
import { random } from '../../../core/random.js';
import type { Pen } from './pen.js';

/** The width of a tile in a `Drawing`. */
export const UNITS = 40;
/** The step to each side's neighbour, clockwise from the top. */
export const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
] as const;

/** One square of a map, and what a painter asks about it. */
export class Tile {
  /** The tile that it looks like. A scrolling map's edge carries on past the view, so it shows no surface there. */
  private readonly source: [column: number, row: number];

  constructor(
    readonly map: TileMap,
    readonly column: number,
    readonly row: number,
  ) {
    this.source = map.isSolid(column, row)
      ? [column, row]
      : [clamp(column, 0, map.columns - 1), clamp(row, 0, map.rows - 1)];
  }

  get material(): Material {
    return this.map.materialAt(...this.source);
  }

  get isSolid(): boolean {
    return this.map.isSolid(...this.source);
  }

  get isPlatform(): boolean {
    return this.map.at(...this.source) === TILES.platform;
  }

  get isWall(): boolean {
    return this.isSolid && !this.isPlatform;
  }

  get isFloor(): boolean {
    return this.map.isFloor(...this.source);
  }

  get isHazard(): boolean {
    return this.map.isHazard(...this.source);
  }

  get hurts(): boolean {
    return this.map.hurtsAt(...this.source);
  }

  /** The indices, in `SIDES`, of the sides that meet no wall. */
  get faces(): number[] {
    return this.sidesWhere(({ isWall }) => !isWall);
  }

  beside(across: number, down: number): Tile {
    return new Tile(this.map, this.column + across, this.row + down);
  }

  sidesWhere(holds: (neighbour: Tile) => boolean): number[] {
    return [0, 1, 2, 3].filter((side) => holds(this.beside(SIDES[side][0], SIDES[side][1])));
  }

  /** From -1 to 1, and always the same for one tile. */
  noise(salt: number): number {
    return random({ seed: (this.column * 7919 + this.row * 104_729 + salt * 611_953) >>> 0 }) * 2 - 1;
  }

  pick<Choice>(choices: readonly Choice[], salt: number): Choice {
    return choices[Math.floor(((this.noise(salt) + 1) / 2) * choices.length)];
  }

  /** Paints in a `Drawing`'s units. `upright` swaps x and y, which keeps the light at the top left. */
  within(pen: Pen, paint: () => void, upright = false): void {
    const { tile } = this.map;
    const scale = tile / UNITS;
    const [along, across] = upright ? [0, scale] : [scale, 0];
    pen.save();
    pen.transform(along, across, across, along, this.column * tile, this.row * tile);
    paint();
    pen.restore();
  }

  /** Paints once for each of some sides, turned so that the side is the top. */
  onSides(pen: Pen, sides: number[], paint: (side: number) => void): void {
    for (const side of sides) {
      this.within(pen, () => {
        pen.translate(UNITS / 2, UNITS / 2);
        pen.rotate((side * Math.PI) / 2);
        pen.translate(-UNITS / 2, -UNITS / 2);
        paint(side);
      });
    }
  }
}
