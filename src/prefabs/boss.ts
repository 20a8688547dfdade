import { GunSpan } from '../components/values.js';
import { healthScale } from '../content/scaling.js';
import type { BossKind, BossPhase } from '../content/schema/enemy.js';
import { attach, detach } from '../core/attach.js';
import { markDead } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import { query } from '../core/query.js';
import { edgePoint } from '../core/space.js';
import type { World } from '../core/world.js';
import { attachHatch } from './body.js';
import { assembleEnemy, kindOf } from './enemy.js';
import { attachGun, endVolley } from './gun.js';
import { attachPath, firstBearing, startOfPath } from './path.js';
import { mountGuns, mountParts } from './riders.js';

const ENTRY_DISTANCE = 220;

export function bossKindOf(world: World, boss: number): BossKind {
  return kindOf(world, boss).boss as BossKind;
}

/** Brings a boss in at one of its phases, with the parts of all up to that one. It enters by its path, or from ahead. */
export function spawnBoss(world: World, enemy: string, phase: number, rest: number): number {
  const { Solid, Deathless } = world.components;
  const { path, gun, speed } = world.content.enemies[enemy];
  const ahead = edgePoint(world, 'ahead', 0.5, ENTRY_DISTANCE);
  const start = path ? startOfPath(world, path, ahead) : ahead;
  const angle = path ? firstBearing(world, path) : undefined;
  const boss = assembleEnemy(world, { enemy, pace: 0, anchored: false, angle, ...start });
  const { phases } = bossKindOf(world, boss);
  detach(world, boss, Solid);
  attach(world, boss, Deathless);
  // Each phase has the boss's own Gun, so this one needs an entity.
  if (gun) mountGuns(world, boss, [{ pattern: gun, x: 0, y: 0, delay: 0 }], GunSpan.life, rest);
  // A phase is not won while its shields last.
  const lastShed = phases.findLastIndex(({ sheds }, index) => sheds && index <= phase);
  for (const { parts } of phases.slice(Math.max(0, lastShed), phase))
    mountParts(
      world,
      boss,
      parts.filter(({ shields }) => !shields),
    );
  beginPhase(world, boss, phase, rest);
  if (path) attachPath(world, boss, path, { speed, next: phases[phase].path });
  return boss;
}

/** Arms a boss for a phase. For `rest` ticks it neither fires nor can be hurt. */
export function beginPhase(world: World, boss: number, index: number, rest: number): void {
  const { Boss, Health, Deadline, Look } = world.components;
  const { state } = world;
  const { phases } = bossKindOf(world, boss);
  const phase = phases[index];
  const form = phases.findLast(({ sprite }, earlier) => earlier <= index && sprite)?.sprite;
  if (form) Look.sprite[boss] = world.tables.sprites.idOf(form);
  attach(world, boss, Boss, { phase: index });
  Health.current[boss] = Health.max[boss] = phase.health * healthScale(world);
  Health.guardedUntil[boss] = state.tick + rest;
  if (phase.limit) attach(world, boss, Deadline, { tick: state.tick + rest + phase.limit });
  else detach(world, boss, Deadline);
  offerBonus(world, boss, phase, rest);
  setFlightPlan(world, boss, phase);
  arm(world, boss, phase, rest);
  state.flight = phase.flight ?? state.usualFlight;
  emitAt(world, 'boss-phase', boss, { name: phase.name, value: index });
}

/** Denser patterns are worth more, and so is their bonus. */
function offerBonus(world: World, boss: number, { bonus, limit }: BossPhase, rest: number): void {
  const { phaseBonus } = world.content.tuning;
  if (!phaseBonus) return;
  const points = Math.round((bonus ?? kindOf(world, boss).points * phaseBonus.share) * world.difficulty.density);
  const from = world.state.tick + rest;
  const until = from + (limit ?? phaseBonus.ticks);
  attach(world, boss, world.components.PhaseBonus, { points, from, until });
}

function setFlightPlan(world: World, boss: number, { patrol, path, ...phase }: BossPhase): void {
  const { Patrol, Path, Bearing } = world.components;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const { x = bossKindOf(world, boss).x, y = bossKindOf(world, boss).y } = phase;
  attach(world, boss, Patrol, { ...patrol, x: camera.x + x * width, y: camera.y + y * height });
  for (const component of [Path, Bearing]) detach(world, boss, component);
  if (path) attachPath(world, boss, path, { speed: kindOf(world, boss).speed });
}

function arm(world: World, boss: number, phase: BossPhase, rest: number): void {
  const { Gun, Hatch, Muzzle, Spawn } = world.components;
  const hatch = phase.hatch ?? kindOf(world, boss).hatch;
  for (const gun of query(world, [Muzzle])) {
    if (Muzzle.parent[gun] === Spawn.order[boss] && Muzzle.span[gun] !== GunSpan.life) markDead(world, gun);
  }
  endVolley(world, boss);
  for (const component of [Gun, Hatch]) detach(world, boss, component);
  if (phase.gun) attachGun(world, boss, phase.gun, rest);
  if (hatch) attachHatch(world, boss, hatch);
  mountGuns(world, boss, phase.guns, GunSpan.phase, rest);
  mountParts(world, boss, phase.parts);
}
