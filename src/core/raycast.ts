import type { Solids } from '../content/tile-map.js';
import { MISS } from './maths.js';

/** When, from 0 to 1, a point moving by (dx, dy) first enters a solid; or MISS. It visits every tile on the way. */
export function raycast(map: Solids, x: number, y: number, dx: number, dy: number): number {
  const { tile } = map;
  let column = Math.floor(x / tile);
  let row = Math.floor(y / tile);
  let nextX = dx === 0 ? Infinity : ((column + (dx > 0 ? 1 : 0)) * tile - x) / dx;
  let nextY = dy === 0 ? Infinity : ((row + (dy > 0 ? 1 : 0)) * tile - y) / dy;
  let time = 0;
  while (time <= 1) {
    if (map.isSolid(column, row)) return time;
    if (nextX < nextY) {
      time = nextX;
      nextX += tile / Math.abs(dx);
      column += Math.sign(dx);
    } else {
      time = nextY;
      nextY += tile / Math.abs(dy);
      row += Math.sign(dy);
    }
  }
  return MISS;
}
