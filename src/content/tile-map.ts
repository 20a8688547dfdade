import { InputError, throwAny } from './errors.js';
import { LIMITS } from './limits.js';
import type { Material, Stage } from './schema/stage.js';

export const TILES = { ground: '#', platform: '=', boundary: 'X', hazard: '^', floor: ':', start: 'S' } as const;
const MATERIAL_TILES: Record<string, Material | undefined> = { R: 'rock', H: 'hull', I: 'ice' };
const SOLIDS: string[] = [TILES.ground, TILES.platform, TILES.boundary, TILES.hazard, ...Object.keys(MATERIAL_TILES)];
const MARK = /[ST1-9a-z]/;
const NEIGHBOURS = [
  [0, 1],
  [0, -1],
  [-1, 0],
  [1, 0],
] as const;

type MapData = NonNullable<Stage['map']>;
type Size = Stage['field'];
export type Centre = Readonly<{ x: number; y: number }>;

/** Terrain that never changes. All beyond its edges is boundary, or air if the stage scrolls. */
export class TileMap {
  readonly tile: number;
  /** Whether every wall but a platform hurts. */
  readonly hurts: boolean;
  readonly columns: number;
  readonly rows: number;
  private readonly lines: string[];
  private readonly material: Material;
  private readonly solid: Uint8Array;
  private readonly found = new Map<string, readonly Centre[]>();

  constructor(
    { rows, tile, material, hurts }: MapData,
    private readonly view: Size,
    readonly scrolls: boolean,
  ) {
    const lines = rows.map((line) => line.trimEnd());
    this.lines = lines;
    this.tile = tile;
    this.material = material;
    this.hurts = hurts;
    this.columns = Math.max(...lines.map((line) => line.length));
    this.rows = lines.length;
    if (this.columns * this.rows > LIMITS.mapTiles) {
      throw new InputError(`${this.columns} x ${this.rows} tiles; the limit is ${LIMITS.mapTiles}`, ['map', 'rows']);
    }
    this.solid = Uint8Array.from({ length: this.columns * this.rows }, (_, i) =>
      Number(SOLIDS.includes(this.at(i % this.columns, Math.floor(i / this.columns)))),
    );
  }

  get width(): number {
    return this.columns * this.tile;
  }

  get height(): number {
    return this.rows * this.tile;
  }

  /** A short row is padded, since editors trim trailing spaces. */
  at(column: number, row: number): string {
    if (this.contains(column, row)) return this.lines[row][column] ?? ' ';
    return this.scrolls ? ' ' : TILES.boundary;
  }

  isSolid(column: number, row: number): boolean {
    return this.contains(column, row) ? this.solid[row * this.columns + column] === 1 : !this.scrolls;
  }

  isHazard(column: number, row: number): boolean {
    return this.at(column, row) === TILES.hazard;
  }

  hurtsAt(column: number, row: number): boolean {
    if (this.isHazard(column, row)) return true;
    return this.hurts && this.isSolid(column, row) && this.at(column, row) !== TILES.platform;
  }

  /** Whether a square of this half-width, no wider than a tile, overlaps a wall that hurts. */
  touchesHazard(x: number, y: number, half: number): boolean {
    return overlaps({ tile: this.tile, isSolid: (column, row) => this.hurtsAt(column, row) }, x, y, half);
  }

  /** Ground that ships fly over. A mark is on it if any tile beside it is. */
  isFloor(column: number, row: number): boolean {
    const written = this.at(column, row);
    if (!MARK.test(written)) return written === TILES.floor;
    return NEIGHBOURS.some(([x, y]) => this.at(column + x, row + y) === TILES.floor);
  }

  materialAt(column: number, row: number): Material {
    return MATERIAL_TILES[this.at(column, row)] ?? this.material;
  }

  /** Whether a square of this half-width, no wider than a tile, overlaps a solid. */
  blocks(x: number, y: number, half = 0): boolean {
    return overlaps(this, x, y, half);
  }

  /** The centres of the tiles written as `character`, in reading order. */
  find(character: string): readonly Centre[] {
    const centres =
      this.found.get(character) ??
      this.lines.flatMap((line, row) =>
        [...line].flatMap((written, column) =>
          written === character ? [{ x: (column + 0.5) * this.tile, y: (row + 0.5) * this.tile }] : [],
        ),
      );
    this.found.set(character, centres);
    return centres;
  }

  /** Whether the view fits here, with the middle of it, where players arrive, open. */
  hasArenaAt({ column, row }: { column: number; row: number }): boolean {
    const { width, height } = this.view;
    const [left, top] = [column * this.tile, row * this.tile];
    if (left + width > this.width || top + height > this.height) return false;
    for (let y = 0.25 * height; y <= 0.75 * height; y += this.tile / 2) {
      for (let x = 0.15 * width; x <= 0.85 * width; x += this.tile / 2) {
        if (this.blocks(left + x, top + y)) return false;
      }
    }
    return true;
  }

  contains(column: number, row: number): boolean {
    return column >= 0 && row >= 0 && column < this.columns && row < this.rows;
  }
}

/** Tiles, some of which are solid. */
export interface Solids {
  readonly tile: number;
  isSolid(column: number, row: number): boolean;
}

export function overlaps(solids: Solids, x: number, y: number, half: number): boolean {
  const left = Math.floor((x - half) / solids.tile);
  const right = Math.floor((x + half) / solids.tile);
  const top = Math.floor((y - half) / solids.tile);
  const bottom = Math.floor((y + half) / solids.tile);
  return (
    solids.isSolid(left, top) ||
    solids.isSolid(right, top) ||
    solids.isSolid(left, bottom) ||
    solids.isSolid(right, bottom)
  );
}

export function parseMap(data: MapData, view: Size, scrolls = false): TileMap {
  const strays = data.rows.flatMap((line, row) => {
    const stray = /[^ .#=XRHI^:ST1-9a-z]/u.exec(line);
    if (!stray) return [];
    const cause = `${JSON.stringify(stray[0])} in column ${stray.index + 1} is not a tile`;
    return { reason: `${cause}. Valid: space . # = X R H I ^ : S T 1-9 a-z`, path: ['map', 'rows', row] };
  });
  const hasOneStart = data.rows.join('').split(TILES.start).length === 2;
  throwAny(
    hasOneStart ? strays : [{ reason: 'the map needs exactly one start, "S"', path: ['map', 'rows'] }, ...strays],
  );
  const map = new TileMap(data, view, scrolls);
  if (map.width < view.width || map.height < view.height) {
    throw new InputError(`the map (${map.width} x ${map.height} px) is smaller than the field`, ['map', 'rows']);
  }
  return map;
}
