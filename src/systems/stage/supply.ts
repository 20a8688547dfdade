import { query } from '../../core/query.js';
import { between } from '../../core/random.js';
import type { World } from '../../core/world.js';
import { spawnPickup } from '../../prefabs/pickup.js';
import { flyingPlayers, onLastHullPoint } from '../player/ships.js';
import { dropPoint } from './drop-point.js';

/** Sends in the stage's regular pickups, each list in turn. */
export function supplySystem(world: World): void {
  const { Pickup } = world.components;
  const { names } = world.tables.pickups;
  if (world.state.outcome !== 'playing') return;
  world.content.stage.supplies.forEach(({ pickups, every, urgent, single }, index) => {
    const supply = world.state.supplies[index];
    if (single && query(world, [Pickup]).some((other) => pickups.includes(names[Pickup.kind[other]]))) return;
    const inDanger = urgent !== undefined && flyingPlayers(world).some((ship) => onLastHullPoint(world, ship));
    supply.waited++;
    if (supply.waited < (inDanger ? urgent : every)) return;
    const place = dropPoint(world, between(world.state.random, 0.15, 0.85));
    if (spawnPickup(world, { pickup: pickups[supply.given % pickups.length], ...place }) === undefined) return;
    supply.waited = 0;
    supply.given++;
  });
}
