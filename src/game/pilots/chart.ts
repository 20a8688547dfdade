import { overlaps, type Solids, type TileMap } from '../../content/tile-map.js';
import type { Point } from '../../core/maths.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { cellAt } from './flood.js';
import { type Sight, Tile } from './sight.js';

/** A pilot counts on no minimap where the script moves the view. */
export function hasMinimap(map: TileMap | undefined): boolean {
  return map?.scrolls === false;
}

/** The terrain as a pilot knows it: what has been in view, and the walls on the minimap. The rest it takes for open. */
export class Chart {
  readonly tile: number;
  readonly columns: number;
  readonly rows: number;
  readonly hasMinimap: boolean;
  /** Rises whenever it learns that a tile is not what it thought. */
  revision = 0;
  /** Whether it has seen anything that can hurt a ship. */
  hasHazards = false;
  /** What stops a ship; what shots cannot dig through; and what it does not expect to move. */
  readonly solids: Solids;
  readonly shotproof: Solids;
  readonly lasting: Solids;
  private readonly only: Solids[];
  private readonly tiles: Uint8Array;
  private readonly seen: Uint8Array;

  constructor(private readonly map: TileMap) {
    ({ tile: this.tile, columns: this.columns, rows: this.rows } = map);
    this.hasMinimap = hasMinimap(map);
    this.seen = new Uint8Array(map.columns * map.rows);
    this.tiles = this.seen.map((_, i) =>
      this.hasMinimap && map.isSolid(i % map.columns, Math.floor(i / map.columns)) ? Tile.wall : Tile.open,
    );
    const from = (least: number): Solids => ({
      tile: map.tile,
      isSolid: (column, row) => this.at(column, row) >= least,
    });
    [this.solids, this.shotproof, this.lasting] = [Tile.breakable, Tile.shutGate, Tile.lockedGate].map(from);
    this.only = Object.values(Tile).map((sort) => ({
      tile: map.tile,
      isSolid: (column, row) => this.at(column, row) === sort,
    }));
  }

  /** A value of Tile. */
  at(column: number, row: number): number {
    if (this.map.contains(column, row)) return this.tiles[row * this.columns + column];
    return this.map.scrolls ? Tile.open : Tile.wall;
  }

  hasSeen(column: number, row: number): boolean {
    return this.seen[row * this.columns + column] === 1;
  }

  /** Whether a square of this half-width overlaps a tile of a sort that can hurt. */
  touches(hazard: typeof Tile.hazard | typeof Tile.flashingGate, { x, y }: Point, half: number): boolean {
    return this.hasHazards && overlaps(this.only[hazard], x, y, half);
  }

  note({ view, barriers }: Sight): void {
    const { map, tile, columns } = this;
    const barred = new Map(
      barriers.map((it) => [Math.floor(it.y / tile) * columns + Math.floor(it.x / tile), it.tile]),
    );
    for (let row = Math.floor(view.y / tile); row * tile < view.y + view.height; row++) {
      for (let column = Math.floor(view.x / tile); column * tile < view.x + view.width; column++) {
        if (!map.contains(column, row)) continue;
        const index = row * columns + column;
        // Only barriers change.
        if (this.seen[index] && this.tiles[index] >= Tile.wall) continue;
        this.seen[index] = 1;
        if (map.isSolid(column, row)) this.set(index, map.hurtsAt(column, row) ? Tile.hazard : Tile.wall);
        else if (barred.get(index) !== Tile.shutGate || this.tiles[index] !== Tile.lockedGate)
          this.set(index, barred.get(index) ?? Tile.open);
      }
    }
  }

  /** A barrier that it last saw where its own ship now is has gone. */
  noteShip({ x, y }: Point): void {
    for (const dx of [-SHIP_HALF, SHIP_HALF]) {
      for (const dy of [-SHIP_HALF, SHIP_HALF]) {
        const { column, row } = cellAt({ x: x + dx, y: y + dy }, this.tile);
        if (this.solids.isSolid(column, row) && this.at(column, row) < Tile.wall)
          this.set(row * this.columns + column, Tile.open);
      }
    }
  }

  /** Takes every tile of one sort for another. */
  reconsider(from: number, to: number): void {
    for (let index = this.tiles.indexOf(from); index >= 0; index = this.tiles.indexOf(from, index + 1))
      this.set(index, to);
  }

  private set(index: number, sort: number): void {
    if (this.tiles[index] !== sort) this.revision++;
    this.tiles[index] = sort;
    this.hasHazards ||= sort === Tile.hazard || sort === Tile.flashingGate;
  }
}
