import type { Point } from '../../core/maths.js';

export interface Cell {
  column: number;
  row: number;
}

/** A rectangle of tiles, from its top left. */
export interface Area extends Cell {
  columns: number;
  rows: number;
}

/** The cost on reaching a cell, from the cost at its neighbour; Infinity if there is no way between them. */
export type Stride = (cost: number, from: Cell, to: Cell) => number;

export function cellAt({ x, y }: Point, tile: number): Cell {
  return { column: Math.floor(x / tile), row: Math.floor(y / tile) };
}

export function centreOf({ column, row }: Cell, tile: number): Point {
  return { x: (column + 0.5) * tile, y: (row + 0.5) * tile };
}

function around({ column, row }: Cell): Cell[] {
  return [
    { column: column + 1, row },
    { column: column - 1, row },
    { column, row: row + 1 },
    { column, row: row - 1 },
  ];
}

/** The least cost of reaching each cell of an area from any of some sources. */
export class Flood {
  /** The cells that can be reached, roughly the nearest first. */
  readonly reached: Cell[] = [];
  private readonly costs: Float64Array;

  constructor(
    private readonly area: Area,
    sources: (Cell & { cost?: number })[],
    private readonly stride: Stride,
  ) {
    this.costs = new Float64Array(area.columns * area.rows).fill(Infinity);
    const frontier: Cell[] = [];
    const offer = (cell: Cell, cost: number): void => {
      const known = this.costAt(cell);
      if (cost >= known) return;
      if (known === Infinity) this.reached.push(cell);
      this.costs[this.indexOf(cell)] = cost;
      frontier.push(cell);
    };
    for (const source of sources) if (this.contains(source)) offer(source, source.cost ?? 0);
    for (const from of frontier) {
      for (const to of around(from)) if (this.contains(to)) offer(to, stride(this.costAt(from), from, to));
    }
  }

  costAt(cell: Cell): number {
    return this.contains(cell) ? this.costs[this.indexOf(cell)] : Infinity;
  }

  /** The way from a cell back to its source, the cell first, and `most` strides at most. */
  wayBack(cell: Cell, most = Infinity): Cell[] {
    const way = [cell];
    while (way.length <= most) {
      const here = way[way.length - 1];
      const next = around(here).find(
        (from) =>
          this.costAt(from) < this.costAt(here) && this.stride(this.costAt(from), from, here) <= this.costAt(here),
      );
      if (!next) break;
      way.push(next);
    }
    return way;
  }

  private contains({ column, row }: Cell): boolean {
    const { area } = this;
    return (
      column >= area.column && row >= area.row && column < area.column + area.columns && row < area.row + area.rows
    );
  }

  private indexOf({ column, row }: Cell): number {
    return (row - this.area.row) * this.area.columns + column - this.area.column;
  }
}
