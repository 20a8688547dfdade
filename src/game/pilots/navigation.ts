import type { Heading } from '../../content/schema/fields.js';
import type { Point } from '../../core/maths.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { AXES, canFire } from './aiming.js';
import type { Chart } from './chart.js';
import { BERTH, isClear } from './clearance.js';
import { type Cell, cellAt, centreOf, Flood } from './flood.js';
import type { Goal } from './goals.js';
import { Tile } from './sight.js';

const LOOK_AHEAD_TILES = 5;
/** The tiles of detour that are worth as much as going through one of these. */
const BREAKABLE_COST = 6;
const GATE_COST = 10;

export interface Waypoint extends Goal {
  /** The value of Tile that bars the way just beyond, if any does. */
  barrier?: number;
  /** The ship is already on the last tile of the way. */
  hasArrived?: boolean;
}

/** Whether a ship that moves from one cell to the next is firing that way. */
export function firesInto(heading: Heading, from: Cell, to: Cell): boolean {
  return canFire(heading, { x: to.column - from.column, y: to.row - from.row }[AXES[heading].along]);
}

/** What a move from one cell to the next costs, in tiles. Gates cost the same open or shut, so that it never wavers. */
export function moveCost(chart: Chart, heading: Heading, from: Cell, to: Cell): number {
  const sort = chart.at(to.column, to.row);
  if (sort >= Tile.lockedGate || chart.at(from.column, from.row) >= Tile.wall) return Infinity;
  if (sort === Tile.breakable) return firesInto(heading, from, to) ? BREAKABLE_COST : Infinity;
  return sort === Tile.open ? 1 : GATE_COST;
}

/** The furthest point of a way that can be flown to directly, short of any barrier. The way starts at the ship's cell. */
export function furthestOn(chart: Chart, self: Point, way: Cell[]): Waypoint {
  const half = SHIP_HALF + (chart.hasHazards ? BERTH : 0);
  let point = centreOf(way[0], chart.tile);
  for (let i = 1; i < way.length && i <= LOOK_AHEAD_TILES; i++) {
    const { column, row } = way[i];
    const barrier = chart.at(column, row);
    const isLeavingGate = barrier === Tile.flashingGate && chart.at(way[0].column, way[0].row) === barrier;
    if (barrier >= Tile.flashingGate && !isLeavingGate)
      return { ...point, barrier, facing: barrier === Tile.breakable ? column - way[i - 1].column : 0 };
    const centre = centreOf(way[i], chart.tile);
    if (i === 1 || isClear(chart.solids, self, centre, half)) point = centre;
  }
  return { ...point, facing: 0, hasArrived: way.length === 1 };
}

/** Finds the way across a chart. */
export class Navigator {
  private search?: { question: string; flood: Flood };

  constructor(private readonly chart: Chart) {}

  /** Where to make for on the way to the nearest goal, if there is a way. One search covers all, so it never wavers. */
  waypoint(self: Point, goals: Point[], heading: Heading): Waypoint | undefined {
    const { chart } = this;
    const { columns, rows, tile } = chart;
    const sources = goals.map((goal) => cellAt(goal, tile));
    const question = [chart.revision, heading, ...sources.map(({ column, row }) => row * columns + column)].join();
    if (question !== this.search?.question) {
      // It spreads from the goals, so each move is made the other way.
      const stride = (cost: number, from: Cell, to: Cell): number => cost + moveCost(chart, heading, to, from);
      this.search = { question, flood: new Flood({ column: 0, row: 0, columns, rows }, sources, stride) };
    }
    const { flood } = this.search;
    const start = cellAt(self, tile);
    return flood.costAt(start) < Infinity ? furthestOn(chart, self, flood.wayBack(start, LOOK_AHEAD_TILES)) : undefined;
  }
}
