import { hasComponent } from 'bitecs';
import type { StepOf } from '../../content/schema/script.js';
import { emitAt } from '../../core/events.js';
import type { World } from '../../core/world.js';
import { allShips } from '../player/ships.js';

/** Changes the way that ships point, how they fly, and the pull of gravity. */
export function shiftRules(world: World, { heading, flight, gravity }: StepOf<'shift'>): void {
  const { Player, Look, Owner, Downed } = world.components;
  const { state, tables } = world;
  const turns = heading !== undefined && heading !== state.heading;
  state.heading = heading ?? state.heading;
  state.gravity = gravity ?? state.gravity;
  if (flight) state.flight = state.usualFlight = flight;
  for (const ship of allShips(world)) {
    emitAt(world, 'shift', ship, { player: Owner.player[ship] });
    if (!turns || hasComponent(world, ship, Downed)) continue;
    Player.facing[ship] = 1;
    Look.sprite[ship] = tables.sprites.idOf(tables.ships.kinds[Player.ship[ship]].sprites[state.heading]);
    // The new art starts out pointing the old way, and the pose system swings it round.
    Look.rotation[ship] = state.heading === 'up' ? 90 : -90;
  }
}
