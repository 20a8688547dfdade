import { hullPoint } from '../../content/scaling.js';
import { detach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { flyingPlayers } from './ships.js';

const HULL_ON_RETURN = 2;

/** Brings back a downed player when a teammate has stayed by the beacon. */
export function revivalSystem(world: World): void {
  const { Downed, Health, Player, Owner, Look } = world.components;
  const { tuning } = world.content;
  for (const beacon of query(world, [Player, Downed, Health])) {
    const attended = flyingPlayers(world).some((ship) => distanceBetween(world, ship, beacon) <= tuning.reviveRadius);
    // Dodging away for a moment drains the progress, but does not erase it.
    Downed.revival[beacon] = Math.max(0, Downed.revival[beacon] + (attended ? 1 : -1));
    if (Downed.revival[beacon] < tuning.reviveTicks) continue;
    detach(world, beacon, Downed);
    Health.current[beacon] = Math.min(Health.max[beacon], HULL_ON_RETURN * hullPoint(world));
    Health.guardedUntil[beacon] = world.state.tick + tuning.invulnerableTicks;
    Look.sprite[beacon] = world.tables.sprites.idOf(
      world.tables.ships.kinds[Player.ship[beacon]].sprites[world.state.heading],
    );
    emitAt(world, 'revive', beacon, { player: Owner.player[beacon] });
  }
}
