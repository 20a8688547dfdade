import type { Solids } from '../../content/tile-map.js';
import { MISS, type Point } from '../../core/maths.js';
import { raycast } from '../../core/raycast.js';

/** The room that a pilot likes to leave between its ship and a wall that hurts. */
export const BERTH = 4;

/** Whether a body of this half-width can fly straight from one point to another. */
export function isClear(solids: Solids, from: Point, to: Point, half = 0): boolean {
  return [-half, half].every((dx) =>
    [-half, half].every((dy) => raycast(solids, from.x + dx, from.y + dy, to.x - from.x, to.y - from.y) === MISS),
  );
}
