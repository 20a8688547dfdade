import type { TileMap } from '../../content/tile-map.js';
import { MISS, type Point } from '../../core/maths.js';
import { raycast } from '../../core/raycast.js';
import { SHIP_HALF } from '../../prefabs/player.js';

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
  private goals = '';
  private field: Int32Array = new Int32Array();

  constructor(private readonly map: TileMap) {}

  /**
   * The furthest point that can be flown to directly, on the way to the nearest goal.
   * One search covers all the goals, so a pilot never wavers between two.
   */
  waypoint(from: Point, goals: Point[]): Point {
    const { columns, tile } = this.map;
    const field = this.fieldTo(goals.map((goal) => this.indexOf(goal)));
    let index = this.indexOf(from);
    let best: Point | undefined;
    for (let i = 0; i < LOOK_AHEAD_TILES; i++) {
      const here = index;
      index = this.around(here).find((next) => field[next] < field[here]) ?? here;
      const centre = { x: ((index % columns) + 0.5) * tile, y: (Math.floor(index / columns) + 0.5) * tile };
      if (!best || isClear(this.map, from, centre, SHIP_HALF)) best = centre;
    }
    return best ?? from;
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

  /** Each tile's distance from the nearest goal, plus one; 0 where there is no way. */
  private fieldTo(goals: number[]): Int32Array {
    if (goals.join() === this.goals) return this.field;
    this.goals = goals.join();
    this.field = new Int32Array(this.map.columns * this.map.rows);
    for (const goal of goals) this.field[goal] = 1;
    const frontier = [...goals];
    for (const index of frontier) {
      for (const next of this.around(index)) {
        if (this.field[next] > 0) continue;
        this.field[next] = this.field[index] + 1;
        frontier.push(next);
      }
    }
    return this.field;
  }
}
