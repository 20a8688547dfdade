import { length, type Point } from '../../core/maths.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { type Area, type Cell, cellAt } from './flood.js';
import type { View } from './sight.js';

/** Where a point of a scrolling view will be on the map. */
export function drifted({ x, y }: Point, drift: Point, ticks: number): Point {
  return { x: x + drift.x * ticks, y: y + drift.y * ticks };
}

/** The point of the view at which a ship would meet a point of the map. */
export function meetingPoint(self: Point, speed: number, onMap: Point, drift: Point): Point {
  let point = onMap;
  for (let i = 0; i < 3; i++) point = drifted(onMap, drift, -length(point.x - self.x, point.y - self.y) / speed);
  return point;
}

/** The tiles that a ship has room to be on in both of two views, stretched to hold its `own`. */
export function areaInBoth(a: View, b: View, own: Cell, tile: number): Area {
  const inset = tile / 2 + SHIP_HALF / 2;
  const first = cellAt({ x: Math.max(a.x, b.x) + inset, y: Math.max(a.y, b.y) + inset }, tile);
  const last = cellAt({ x: Math.min(a.x, b.x) + a.width - inset, y: Math.min(a.y, b.y) + a.height - inset }, tile);
  const [column, row] = [Math.min(first.column, own.column), Math.min(first.row, own.row)];
  return {
    column,
    row,
    columns: Math.max(last.column, own.column) - column + 1,
    rows: Math.max(last.row, own.row) - row + 1,
  };
}
