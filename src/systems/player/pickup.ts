import { hullHealth, hullPoint } from '../../content/scaling.js';
import type { PickupKind } from '../../content/schema/library.js';
import { markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { query } from '../../core/query.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { TOP_LEVEL } from '../../prefabs/player.js';
import { holdChain } from '../scoring/chain.js';
import { faded } from '../scoring/phase-bonus.js';
import { earnXp } from '../scoring/reward.js';
import { award } from '../scoring/score.js';
import { openTally } from '../scoring/tally.js';
import { gainWingman } from '../wingmen/wingmen.js';
import { nearestPlayer } from './ships.js';

/** Gives each pickup to the nearest ship that touches it. */
export function pickupSystem(world: World): void {
  const { Pickup, Owner, Position } = world.components;
  const { pickups } = world.tables;
  for (const pickup of query(world, [Pickup, Position])) {
    const ship = nearestPlayer(world, pickup);
    if (ship === undefined || distanceBetween(world, pickup, ship) > world.content.tuning.pickupRadius) continue;
    const kind = pickups.kinds[Pickup.kind[pickup]];
    const player = Owner.player[ship];
    markDead(world, pickup);
    apply(world, ship, kind);
    holdChain(world, ship);
    earnXp(world, kind.xp);
    emitAt(world, 'pickup', pickup, { player, name: pickups.names[Pickup.kind[pickup]] });
    emitAt(world, 'score', pickup, { player, value: award(world, ship, 'pickups', faded(world, kind.points)) });
  }
}

function apply(world: World, ship: number, kind: PickupKind): void {
  const { Health, Player, Owner } = world.components;
  const { tuning } = world.content;
  const tally = openTally(world, Owner.player[ship]);
  const held = Player.weapon[ship];
  switch (kind.effect) {
    case 'heal':
      Health.current[ship] = Math.min(Health.max[ship], Health.current[ship] + hullPoint(world));
      break;
    case 'hull':
      Health.max[ship] = Math.min(hullHealth(world, tuning.maxHull), Health.max[ship] + hullPoint(world));
      Health.current[ship] = Health.max[ship];
      break;
    case 'speed':
      Player.boost[ship] = Math.min(tuning.maxSpeedBoost, Player.boost[ship] * tuning.speedBoost);
      break;
    case 'damage':
      tally.boosts[held] = Math.min(tuning.maxDamageBoosts, (tally.boosts[held] ?? 0) + 1);
      break;
    case 'weapon':
      // One that names no weapon levels up whichever is held.
      Player.weapon[ship] = kind.weapon === undefined ? held : world.tables.weapons.idOf(kind.weapon);
      if (Player.weapon[ship] === held) Player.level[ship] = Math.min(TOP_LEVEL, Player.level[ship] + 1);
      break;
    case 'wingman':
      gainWingman(world, ship);
      break;
    case 'gem':
      tally.gems++;
      break;
  }
}
