import { living } from '../core/entities.js';
import type { Point } from '../core/maths.js';
import { between } from '../core/random.js';
import { edgePoint, flyingPlayers, randomPlayer } from '../core/space.js';
import type { World } from '../core/world.js';
import { PICKUP_HALF, spawnPickup } from '../prefabs/pickup.js';
import { onLastHullPoint } from './shared/player-damage.js';

/** Sends in the stage's regular pickups, each list in turn. */
export function supplySystem(world: World): void {
  const { Pickup } = world.components;
  const { names } = world.tables.pickups;
  if (world.state.outcome !== 'playing') return;
  world.content.stage.supplies.forEach(({ pickups, every, urgent, single }, index) => {
    const supply = world.state.supplies[index];
    if (single && living(world, Pickup).some((other) => pickups.includes(names[Pickup.kind[other]]))) return;
    const inDanger = urgent !== undefined && flyingPlayers(world).some((ship) => onLastHullPoint(world, ship));
    if (++supply.waited < (inDanger ? urgent : every)) return;
    if (spawnPickup(world, { pickup: pickups[supply.given % pickups.length], ...dropPoint(world) }) === undefined)
      return;
    supply.waited = 0;
    supply.given++;
  });
}

/** Under gravity this is the sky; in a cave, the roof above a player's level. */
function dropPoint(world: World): Point {
  const { map, state, content } = world;
  const edge = edgePoint(world, content.stage.gravity > 0 ? 'top' : 'ahead', between(state.random, 0.15, 0.85), 0);
  const ship = map && randomPlayer(world);
  if (!map || ship === undefined) return edge;
  let y = world.components.Position.y[ship];
  while (y > edge.y && !map.blocks(edge.x, y - PICKUP_HALF, PICKUP_HALF)) y -= PICKUP_HALF;
  return { x: edge.x, y };
}
