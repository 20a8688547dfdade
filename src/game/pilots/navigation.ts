import type { TileMap } from '../../content/tile-map.js';
import { MISS, type Point } from '../../core/maths.js';
import { raycast } from '../../core/raycast.js';

const NEIGHBOURS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
const LOOK_AHEAD_TILES = 5;

/** Whether a body of this half-width can fly straight from one point to another. */
export function isClear(map: TileMap, from: Point, to: Point, half = 0): boolean {
  return [-half, half].every((dx) =>
    [-half, half].every((dy) => raycast(map, from.x + dx, from.y + dy, to.x - from.x, to.y - from.y) === MISS),
  );
}

/** Finds the way across the map that the minimap shows. */
export class Navigator {
  private readonly fields = new Map<number, Int32Array>();

  constructor(private readonly map: TileMap) {}

  /** In tiles; Infinity if there is no way. */
  distance(from: Point, to: Point): number {
    return this.fieldTo(to)[this.indexOf(from)] || Infinity;
  }

  /** The furthest point on the way that can be flown to directly. */
  waypoint(from: Point, to: Point, half: number): Point {
    const { columns, tile } = this.map;
    const field = this.fieldTo(to);
    let index = this.indexOf(from);
    let best: Point | undefined;
    for (let i = 0; i < LOOK_AHEAD_TILES; i++) {
      const here = index;
      index = this.around(here).find((next) => field[next] > 0 && field[next] < field[here]) ?? here;
      const centre = { x: ((index % columns) + 0.5) * tile, y: (Math.floor(index / columns) + 0.5) * tile };
      if (!best || isClear(this.map, from, centre, half)) best = centre;
    }
    return best ?? to;
  }

  private indexOf({ x, y }: Point): number {
    return Math.floor(y / this.map.tile) * this.map.columns + Math.floor(x / this.map.tile);
  }

  private around(index: number): number[] {
    const { columns } = this.map;
    return NEIGHBOURS.filter(
      ([dx, dy]) => !this.map.isSolid((index % columns) + dx, Math.floor(index / columns) + dy),
    ).map(([dx, dy]) => index + dx + dy * columns);
  }

  /** Each tile's distance from a goal, plus one; 0 where it cannot be reached. */
  private fieldTo(goal: Point): Int32Array {
    const start = this.indexOf(goal);
    const known = this.fields.get(start);
    if (known) return known;
    const field = new Int32Array(this.map.columns * this.map.rows);
    field[start] = 1;
    const frontier = [start];
    for (const index of frontier) {
      for (const next of this.around(index)) {
        if (field[next] > 0) continue;
        field[next] = field[index] + 1;
        frontier.push(next);
      }
    }
    this.fields.set(start, field);
    return field;
  }
}
