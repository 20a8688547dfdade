import type { Material } from '../../../content/schema/stage.js';
import type { TileMap } from '../../../content/tile-map.js';
import { HULL } from './hull.js';
import { ICE } from './ice.js';
import type { Coats, MaterialArt, RockLook } from './material.js';
import type { Pen } from './pen.js';
import { ROCK } from './rock.js';
import { Tile } from './tile.js';
import { platform, shadow } from './trim.js';

/** How far a map with open edges is painted past them, for a camera that shakes. */
const BLEED = 12;
/** From the bottom up, where two meet. */
const ART: Record<Material, MaterialArt> = { rock: ROCK, ice: ICE, hull: HULL };

/** Paints any part of a map, and each part the same whichever others are painted with it. */
export class TerrainPainter {
  constructor(
    private readonly map: TileMap,
    private readonly look: RockLook,
  ) {}

  /** Paints a square of tiles and their neighbours' overhang, in map pixels. */
  paint(pen: Pen, firstColumn: number, firstRow: number, size: number): void {
    const tiles = this.tilesAround(firstColumn, firstRow, size);
    const apply = (coats: Coats, chosen: Tile[]): void => {
      for (const brush of coats) for (const tile of chosen) brush(pen, tile, this.look);
    };
    const applyEach = (part: keyof MaterialArt, chosen: Tile[]): void => {
      for (const [name, art] of Object.entries(ART))
        apply(
          art[part],
          chosen.filter(({ material }) => material === name),
        );
    };
    const floors = tiles.filter(({ isFloor }) => isFloor);
    const walls = tiles.filter(({ isWall, isHazard }) => isWall && !isHazard);
    pen.save();
    if (this.hasOpenEdges) this.clipToMap(pen);
    pen.lineJoin = pen.lineCap = 'round';
    applyEach('floor', floors);
    apply([shadow], floors);
    applyEach('wall', walls);
    applyEach(
      'barbs',
      walls.filter(({ hurts }) => hurts),
    );
    applyEach(
      'hazard',
      tiles.filter(({ isHazard }) => isHazard),
    );
    apply(
      [platform],
      tiles.filter(({ isPlatform }) => isPlatform),
    );
    pen.restore();
  }

  isEmpty(firstColumn: number, firstRow: number, size: number): boolean {
    return !this.tilesAround(firstColumn, firstRow, size).some(({ isSolid, isFloor }) => isSolid || isFloor);
  }

  private get hasOpenEdges(): boolean {
    return !this.map.isSolid(-1, -1);
  }

  private clipToMap(pen: Pen): void {
    pen.beginPath();
    pen.rect(-BLEED, -BLEED, this.map.width + 2 * BLEED, this.map.height + 2 * BLEED);
    pen.clip();
  }

  private tilesAround(firstColumn: number, firstRow: number, size: number): Tile[] {
    const { map } = this;
    const span = Array.from({ length: size + 2 }, (_, i) => i - 1);
    const tiles = span.flatMap((row) => span.map((column) => new Tile(map, firstColumn + column, firstRow + row)));
    if (!this.hasOpenEdges) return tiles;
    return tiles.filter(({ column, row }) => column >= -1 && row >= -1 && column <= map.columns && row <= map.rows);
  }
}
