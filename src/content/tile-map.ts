import { InputError } from './errors.js';
import { LIMITS } from './limits.js';
import type { Stage } from './schema/stage.js';

export const TILES = { ground: '#', platform: '=', boundary: 'X', start: 'S' } as const;
const SOLIDS: string[] = [TILES.ground, TILES.platform, TILES.boundary];

type Size = Stage['field'];
type Centre = Readonly<{ x: number; y: number }>;

/** Terrain that never changes. All beyond its edges is boundary. */
export class TileMap {
  readonly columns: number;
  readonly rows: number;
  private readonly solid: Uint8Array;
  private readonly found = new Map<string, readonly Centre[]>();

  constructor(
    private readonly lines: string[],
    readonly tile: number,
    private readonly view: Size,
  ) {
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
    return this.contains(column, row) ? (this.lines[row][column] ?? ' ') : TILES.boundary;
  }

  isSolid(column: number, row: number): boolean {
    return !this.contains(column, row) || this.solid[row * this.columns + column] === 1;
  }

  /** Whether a square of this half-width, no wider than a tile, overlaps a solid. */
  blocks(x: number, y: number, half = 0): boolean {
    const left = Math.floor((x - half) / this.tile);
    const right = Math.floor((x + half) / this.tile);
    const top = Math.floor((y - half) / this.tile);
    const bottom = Math.floor((y + half) / this.tile);
    return (
      this.isSolid(left, top) || this.isSolid(right, top) || this.isSolid(left, bottom) || this.isSolid(right, bottom)
    );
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

  private contains(column: number, row: number): boolean {
    return column >= 0 && row >= 0 && column < this.columns && row < this.rows;
  }
}

export function parseMap({ rows, tile }: NonNullable<Stage['map']>, view: Size): TileMap {
  rows.forEach((line, row) => {
    const stray = /[^ .#=XST1-9]/u.exec(line);
    if (!stray) return;
    const cause = `${JSON.stringify(stray[0])} in column ${stray.index + 1} is not a tile`;
    throw new InputError(`${cause}. Valid: space . # = X S T 1-9`, ['map', 'rows', row]);
  });
  const map = new TileMap(
    rows.map((line) => line.trimEnd()),
    tile,
    view,
  );
  if (map.width < view.width || map.height < view.height) {
    throw new InputError(`the map (${map.width} x ${map.height} px) is smaller than the field`, ['map', 'rows']);
  }
  if (map.find(TILES.start).length !== 1) throw new InputError('the map needs exactly one start, "S"', ['map', 'rows']);
  return map;
}
