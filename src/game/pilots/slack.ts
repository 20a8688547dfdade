import type { Heading } from '../../content/schema/fields.js';
import type { Point } from '../../core/maths.js';
import type { Chart } from './chart.js';
import { type Area, type Cell, centreOf, Flood } from './flood.js';
import { firesInto } from './navigation.js';
import { Tile, type View } from './sight.js';

/** The ticks that it allows for shooting through a tile, or for a gate to open. */
const BREAKING_TICKS = 50;
const GATE_TICKS = 120;
/** Among walls it counts on this share of its top speed. */
const CARE = 0.7;
/** It asks for no more slack than this share of the view gives, however fast that goes. */
const MOST_ROOM = 0.17;

/** How long a ship could stay on each tile of a scrolling view, and still get out ahead of the trailing edge. */
export class Slack {
  private readonly axis: 'x' | 'y';
  private readonly pace: number;
  private readonly exits: Cell[];
  private readonly lateness: Flood;
  private readonly travel: (from: Cell, to: Cell) => number;
  private distances?: Flood;

  constructor(
    chart: Chart,
    private readonly area: Area,
    private readonly view: View,
    drift: Point,
    { speed, heading }: { speed: number; heading: Heading },
  ) {
    const { tile } = chart;
    const axis = Math.abs(drift.x) > Math.abs(drift.y) ? 'x' : 'y';
    [this.axis, this.pace] = [axis, drift[axis]];
    const trailingEdge = view[axis] + (this.pace > 0 ? 0 : this.span);
    const deadline = (cell: Cell): number => (centreOf(cell, tile)[axis] - trailingEdge) / this.pace;
    this.travel = (from, to) => {
      const sort = chart.at(to.column, to.row);
      if (sort >= Tile.wall || chart.at(from.column, from.row) >= Tile.wall) return Infinity;
      if (sort === Tile.breakable) return firesInto(heading, from, to) ? BREAKING_TICKS : Infinity;
      const tailwind = (to.column - from.column) * drift.x + (to.row - from.row) * drift.y;
      return tile / Math.max(0.1, speed * CARE + tailwind) + (sort === Tile.open ? 0 : GATE_TICKS);
    };
    this.exits = this.pace === 0 ? [] : leadingEdge(area, axis, this.pace);
    // It spreads from the exits, so each move is made the other way.
    this.lateness = new Flood(
      area,
      this.exits.map((cell) => ({ ...cell, cost: -deadline(cell) })),
      (cost, from, to) => Math.max(-deadline(to), cost + this.travel(to, from)),
    );
  }

  isExit({ column, row }: Cell): boolean {
    return this.exits.some((exit) => exit.column === column && exit.row === row);
  }

  ticksToExit(cell: Cell): number {
    if (this.pace === 0) return 0;
    this.distances ??= new Flood(this.area, this.exits, (cost, from, to) => cost + this.travel(to, from));
    return this.distances.costAt(cell);
  }

  /** How many ticks a tile has less than those `wanted`. */
  shortfall(cell: Cell, wanted: number): number {
    if (this.pace === 0) return 0;
    const enough = Math.min(wanted, (MOST_ROOM * this.span) / Math.abs(this.pace));
    return Math.max(0, enough + Math.min(this.lateness.costAt(cell), 10 * GATE_TICKS));
  }

  private get span(): number {
    return this.axis === 'x' ? this.view.width : this.view.height;
  }
}

function leadingEdge({ column, row, columns, rows }: Area, axis: 'x' | 'y', way: number): Cell[] {
  return axis === 'x'
    ? Array.from({ length: rows }, (_, i) => ({ column: way > 0 ? column + columns - 1 : column, row: row + i }))
    : Array.from({ length: columns }, (_, i) => ({ column: column + i, row: way > 0 ? row + rows - 1 : row }));
}
