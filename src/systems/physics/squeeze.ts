import { teleport } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import type { Point } from '../../core/maths.js';
import { length } from '../../core/maths.js';
import { inView } from '../../core/space.js';
import type { Terrain } from '../../core/terrain.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { allShips } from '../player/ships.js';

/** Hurts a ship that a wall has pushed out of the view or a gate has shut on, and moves it to the nearest open tile. */
export function squeezeSystem(world: World): void {
  const { terrain, state } = world;
  if (!terrain || !(state.scroll || terrain.hasBarriers)) return;
  const { Position, Owner } = world.components;
  for (const ship of allShips(world)) {
    const [x, y] = [Position.x[ship], Position.y[ship]];
    if (!terrain.blocks(x, y, SHIP_HALF) && (!state.scroll || inView(world, x, y))) continue;
    emitAt(world, 'scrape', ship, { player: Owner.player[ship] });
    world.queues.contacts.push({ type: 'touch', ship });
    moveToOpenTile(world, terrain, ship);
  }
}

/** It prefers a tile that is well inside the view, or the same wall would have it again at once. */
export function moveToOpenTile(world: World, terrain: Terrain, ship: number): void {
  const { Position } = world.components;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const { tile } = terrain;
  const cost = ({ x, y }: Point): number =>
    length(x - Position.x[ship], y - Position.y[ship]) + (inView(world, x, y, 2 * tile) ? 0 : width);
  let best: Point | undefined;
  for (let y = (Math.floor(camera.y / tile) + 0.5) * tile; y < camera.y + height; y += tile) {
    for (let x = (Math.floor(camera.x / tile) + 0.5) * tile; x < camera.x + width; x += tile) {
      if (inView(world, x, y) && !terrain.blocks(x, y) && (!best || cost({ x, y }) < cost(best))) best = { x, y };
    }
  }
  if (!best) return;
  teleport(world, ship, best.x, best.y);
  emitAt(world, 'warp', ship);
}
