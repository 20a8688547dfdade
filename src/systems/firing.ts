import { Side } from '../components/values.js';
import { type Pattern, volleyLength } from '../content/schema/pattern.js';
import { living } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import { cos, sin } from '../core/maths.js';
import { between } from '../core/random.js';
import { fireRate, upgradeBonus } from '../core/scaling.js';
import { flyingPlayers, inwardAngle } from '../core/space.js';
import type { World } from '../core/world.js';
import { spawnBullet } from '../prefabs/bullet.js';
import { fireEmitter, mayFireFrom } from './shared/emitters.js';
import { isGuarded } from './shared/guard.js';
import { openTally } from './shared/scoring.js';

/** Counts cooldowns down, and fires players' weapons and enemies' guns. */
export function firingSystem(world: World): void {
  const { Cooldown, Command, Gun } = world.components;
  if (world.state.sharedCooldown > 0) world.state.sharedCooldown--;
  for (const ship of flyingPlayers(world)) {
    if (Cooldown.ticks[ship] > 0) Cooldown.ticks[ship]--;
    if (Cooldown.ticks[ship] <= 0 && Command.fire[ship]) fireWeapon(world, ship);
  }
  const gunners = living(world, Gun);
  let nextInLine: number | undefined;
  for (const enemy of gunners) {
    if (Gun.time[enemy] >= 0 || --Cooldown.ticks[enemy] > 0 || !isFreeToFire(world, enemy)) continue;
    if (!patternOf(world, enemy).paced || !world.content.stage.sharedFire) startVolley(world, enemy);
    // The shared turn goes to the gun that has waited longest, or the oldest few would take every one.
    else if (nextInLine === undefined || Cooldown.ticks[enemy] < Cooldown.ticks[nextInLine]) nextInLine = enemy;
  }
  if (nextInLine !== undefined && takeSharedTurn(world)) startVolley(world, nextInLine);
  for (const enemy of gunners) {
    if (Gun.time[enemy] >= 0) continueVolley(world, enemy);
  }
}

function patternOf(world: World, enemy: number): Pattern {
  return world.tables.patterns.kinds[world.components.Gun.pattern[enemy]];
}

function isFreeToFire(world: World, enemy: number): boolean {
  return !isGuarded(world, enemy) && mayFireFrom(world, enemy);
}

function fireWeapon(world: World, ship: number): void {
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
  const turned = world.content.stage.heading === 'right' && Player.facing[ship] < 0;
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

function startVolley(world: World, enemy: number): void {
  const { Gun, Look } = world.components;
  const pattern = patternOf(world, enemy);
  Gun.time[enemy] = 0;
  if (pattern.warning > 0) Look.warnsUntil[enemy] = world.state.tick + pattern.warning;
}

/** Paced guns share one cooldown, and a cap on the shots in flight. */
function takeSharedTurn(world: World): boolean {
  const { state, components } = world;
  const shared = world.content.stage.sharedFire;
  if (!shared || state.sharedCooldown > 0) return false;
  let shots = 0;
  for (const bullet of world.bullets.live) shots += Number(components.Owner.side[bullet] === Side.enemies);
  if (shots >= Math.max(1, Math.floor(shared.shots * world.difficulty.density + shared.more * state.pressure)))
    return false;
  state.sharedCooldown = shared.cooldown / fireRate(world);
  return true;
}

function continueVolley(world: World, enemy: number): void {
  const { Gun, Cooldown, Look } = world.components;
  const pattern = patternOf(world, enemy);
  let fired = false;
  for (const emitter of pattern.emitters) {
    const repeat = (Gun.time[enemy] - pattern.warning - emitter.at) / emitter.every;
    if (repeat < 0 || repeat >= emitter.repeat || !Number.isInteger(repeat)) continue;
    if (isFreeToFire(world, enemy) && fireEmitter(world, enemy, emitter, repeat, Gun.volleys[enemy])) fired = true;
  }
  if (fired) {
    Look.firedAt[enemy] = world.state.tick;
    emitAt(world, 'enemy-shot', enemy);
  }
  if (Gun.time[enemy]++ < volleyLength(pattern)) return;
  Gun.time[enemy] = -1;
  Gun.volleys[enemy]++;
  Cooldown.ticks[enemy] = (pattern.cooldown + between(world.state.random, 0, pattern.jitter)) / fireRate(world);
}
