import { upgradeBonus } from '../../content/scaling.js';
import { emitAt } from '../../core/events.js';
import { cos, sin } from '../../core/maths.js';
import { inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { spawnBullet } from '../../prefabs/bullet.js';
import { openTally } from '../scoring/tally.js';

export function fireWeapon(world: World, ship: number): void {
  const { Player, Position, Cooldown, Owner, Look } = world.components;
  const { weapons, ships } = world.tables;
  const [player, weapon] = [Owner.player[ship], Player.weapon[ship]];
  const tally = world.state.tallies[player];
  const {
    bullet,
    speed,
    range,
    barrels,
    cooldown,
    damage: base,
  } = weapons.kinds[weapon].levels[Player.level[ship] - 1];
  const bonus = upgradeBonus(world, 'power') + (tally.boosts[weapon] ?? 0) * world.content.tuning.damageBoost;
  const damage = base * ships.kinds[Player.ship[ship]].power * (1 + bonus);
  const turned = world.state.heading === 'right' && Player.facing[ship] < 0;
  const aim = inwardAngle(world) - (turned ? 0 : 180);
  for (const [aside, angle] of barrels) {
    // Shots start level with the ship's centre, so that point-blank ones connect.
    const [x, y] = [Position.x[ship] - sin(aim) * aside, Position.y[ship] + cos(aim) * aside];
    const shot = spawnBullet(world, {
      bullet,
      x,
      y,
      angle: aim + angle,
      speed,
      player,
      damage,
      ticks: Math.ceil(range / speed),
    });
    if (shot !== undefined) openTally(world, player).shots++;
  }
  Cooldown.ticks[ship] = cooldown;
  Look.firedAt[ship] = world.state.tick;
  emitAt(world, 'shot', ship, { player, value: aim, name: weapons.names[weapon] });
}
