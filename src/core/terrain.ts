import { overlaps, type TileMap } from '../content/tile-map.js';

/** What stops bodies and shots: the map's solids, and the tiles that gates and breakable walls fill. */
export class Terrain {
  readonly tile: number;
  private readonly barred = new Set<number>();

  constructor(readonly map: TileMap) {
    this.tile = map.tile;
  }

  get hasBarriers(): boolean {
    return this.barred.size > 0;
  }

  clearBarriers(): void {
    if (this.hasBarriers) this.barred.clear();
  }

  addBarrier(x: number, y: number): void {
    this.barred.add(Math.floor(y / this.tile) * this.map.columns + Math.floor(x / this.tile));
  }

  isSolid(column: number, row: number): boolean {
    const { map } = this;
    if (map.isSolid(column, row)) return true;
    return this.hasBarriers && map.contains(column, row) && this.barred.has(row * map.columns + column);
  }

  /** Whether a square of this half-width, no wider than a tile, overlaps a solid. */
  blocks(x: number, y: number, half = 0): boolean {
    return overlaps(this, x, y, half);
  }
}
