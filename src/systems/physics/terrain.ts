import { hasComponent } from 'bitecs';
import { TerrainResponse } from '../../components/values.js';
import { emitAt } from '../../core/events.js';
import { MISS } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { raycast } from '../../core/raycast.js';
import { inView } from '../../core/space.js';
import type { Terrain } from '../../core/terrain.js';
import type { World } from '../../core/world.js';
import { drainHealth } from '../combat/death.js';
import { isVulnerable } from '../player/ships.js';

/** Bodies stop this far short of a solid, so that they can slide along it. */
const SKIN = 0.01;

/** Cuts short every move that ran into a solid, at any speed. */
export function terrainSystem(world: World): void {
  const { terrain } = world;
  if (!terrain) return;
  const { Solid, Bullet, Position, Velocity, Lifetime } = world.components;
  for (const body of query(world, [Solid, Position, Velocity])) stopBody(world, terrain, body);
  for (const bullet of query(world, [Bullet, Position, Velocity, Lifetime])) stopBullet(world, terrain, bullet);
}

function stopBody(world: World, terrain: Terrain, body: number): void {
  const { Position, Velocity, Solid, Course, Player } = world.components;
  const [fromX, fromY, toX, toY] = [
    Position.previousX[body],
    Position.previousY[body],
    Position.x[body],
    Position.y[body],
  ];
  if (fromX === toX && fromY === toY) return;
  const half = Solid.half[body];
  if (terrain.map.scrolls && entersThroughWall(world, terrain, body)) return;
  const x = slide(terrain, fromX, toX, half, (tried) => terrain.blocks(tried, fromY, half));
  const y = slide(terrain, fromY, toY, half, (tried) => terrain.blocks(x, tried, half));
  if (x === toX && y === toY) return;
  Position.x[body] = x;
  Position.y[body] = y;
  if (hasComponent(world, body, Player)) scrape(world, terrain, body);
  const response = Solid.response[body];
  if (response === TerrainResponse.explode || (terrain.map.scrolls && crashes(world, body, x !== toX, y !== toY))) {
    drainHealth(world, body);
    return;
  }
  const rebound = response === TerrainResponse.bounce ? -1 : 0;
  if (x !== toX || response === TerrainResponse.rest) Velocity.x[body] *= rebound;
  if (y !== toY) Velocity.y[body] *= rebound;
  if (response === TerrainResponse.bounce && hasComponent(world, body, Course)) {
    if (x !== toX) Course.angle[body] = 180 - Course.angle[body];
    if (y !== toY) Course.angle[body] = -Course.angle[body];
  }
}

/** An enemy flies on through a wall that it meets as it enters. Held there, it would keep the stage from ending. */
function entersThroughWall(world: World, terrain: Terrain, body: number): boolean {
  const { Position, Solid, Course, Anchored } = world.components;
  if (!hasComponent(world, body, Course) || hasComponent(world, body, Anchored)) return false;
  const [x, y] = [Position.previousX[body], Position.previousY[body]];
  return !inView(world, x, y) || terrain.blocks(x, y, Solid.half[body]);
}

/** A wall that a sliding enemy meets head on would hold it, perhaps behind ships that cannot turn round. */
function crashes(world: World, body: number, stoppedX: boolean, stoppedY: boolean): boolean {
  const { Course, Solid, Velocity } = world.components;
  if (Solid.response[body] !== TerrainResponse.slide || !hasComponent(world, body, Course)) return false;
  return Math.abs(Velocity.x[body]) > Math.abs(Velocity.y[body]) ? stoppedX : stoppedY;
}

/** A ship that has been stopped by a wall that hurts is hit. */
function scrape(world: World, { map }: Terrain, ship: number): void {
  const { Position, Solid, Owner } = world.components;
  const isTouching = map.touchesHazard(Position.x[ship], Position.y[ship], Solid.half[ship] + 2 * SKIN);
  if (!isTouching || !isVulnerable(world, ship)) return;
  emitAt(world, 'scrape', ship, { player: Owner.player[ship] });
  world.queues.contacts.push({ type: 'touch', ship });
}

/** How far a body gets along one axis, in strides too short to cross a tile. */
function slide({ tile }: Terrain, from: number, to: number, half: number, isBlocked: (at: number) => boolean): number {
  let reached = from;
  while (reached !== to) {
    const next = Math.abs(to - reached) <= tile / 2 ? to : reached + (Math.sign(to - from) * tile) / 2;
    if (isBlocked(next)) {
      if (to > from) return Math.max(reached, Math.floor((next + half) / tile) * tile - half - SKIN);
      return Math.min(reached, (Math.floor((next - half) / tile) + 1) * tile + half + SKIN);
    }
    reached = next;
  }
  return to;
}

function stopBullet(world: World, terrain: Terrain, bullet: number): void {
  const { Position, Velocity, Lifetime } = world.components;
  const { scroll } = world.state;
  const x = Position.previousX[bullet];
  const y = Position.previousY[bullet];
  const dx = Velocity.x[bullet] + (scroll?.x ?? 0);
  const dy = Velocity.y[bullet] + (scroll?.y ?? 0);
  const time = raycast(terrain, x, y, dx, dy);
  if (time === MISS) return;
  Position.x[bullet] = x + dx * time;
  Position.y[bullet] = y + dy * time;
  // It lasts out the tick, so that it can still hit what lay before the wall.
  Lifetime.ticks[bullet] = 0;
  emitAt(world, 'wall', bullet);
}
