import { Layer, NOBODY, Side, TerrainResponse } from '../components/values.js';
import { healthScale } from '../content/scaling.js';
import type { EnemyKind } from '../content/schema/enemy.js';
import { attach } from '../core/attach.js';
import { createActor, hasRoomForActor } from '../core/entities.js';
import { cos, type Point, sin } from '../core/maths.js';
import { between } from '../core/random.js';
import { inwardAngle } from '../core/space.js';
import type { World } from '../core/world.js';
import { requireNumbers, requireOptions } from './arguments.js';
import { attachGun } from './gun.js';
import { attachLook, LONG_AGO } from './look.js';

/** No body is wider against terrain than the smallest tile. */
export const WIDEST_SOLID_HALF = 15;

export interface EnemyOptions extends Point {
  enemy: string;
  /** The way it sets off; by default, away from the side ahead. */
  angle?: number;
  /** A multiple of its kind's speed. */
  pace?: number;
  drop?: string;
}

/** Adds an enemy, or nothing if the stage is at its capacity. */
export function spawnEnemy(world: World, options: EnemyOptions): number | undefined {
  requireOptions(options);
  requireNumbers({ x: options.x, y: options.y, angle: options.angle ?? 0, pace: options.pace ?? 1 });
  return hasRoomForActor(world) ? assembleEnemy(world, options) : undefined;
}

/** Adds an enemy whatever the capacity. Only a boss may. */
export function assembleEnemy(world: World, options: EnemyOptions): number {
  const { Enemy, Drop, Health, Hitbox, Owner, Objective, Cover } = world.components;
  const { enemies, pickups } = world.tables;
  const id = enemies.idOf(options.enemy);
  const kind = enemies.kinds[id];
  const dropName = options.drop ?? kind.drop;
  const drop = dropName === undefined ? undefined : pickups.idOf(dropName);
  const isCover = kind.role === 'cover';
  const health = kind.health * (isCover ? 1 : healthScale(world));
  const entity = createActor(world, options.x, options.y);
  attach(world, entity, Enemy, { kind: id, hurtBy: NOBODY });
  attach(world, entity, Health, { current: health, max: health, hurtAt: LONG_AGO });
  attach(world, entity, Hitbox, { radius: kind.radius });
  attach(world, entity, Owner, { side: isCover ? Side.players : Side.enemies, player: NOBODY });
  const { spin, scale, opacity, tint } = kind;
  attachLook(world, entity, kind.sprite, {
    layer: Layer.enemies,
    spin,
    scale,
    opacity,
    tint: Number.parseInt(tint.slice(1), 16),
  });
  if (drop !== undefined) attach(world, entity, Drop, { pickup: drop });
  if (isCover) attach(world, entity, Cover);
  if (kind.role === 'objective') attach(world, entity, Objective);
  if (kind.gun) attachGun(world, entity, kind.gun);
  attachMotion(world, entity, kind, options);
  attachAbilities(world, entity, kind);
  return entity;
}

export function attachHatch(world: World, entity: number, hatch: NonNullable<EnemyKind['hatch']>): void {
  attach(world, entity, world.components.Hatch, { ...hatch, enemy: world.tables.enemies.idOf(hatch.enemy) });
}

function attachMotion(world: World, entity: number, kind: EnemyKind, options: EnemyOptions): void {
  const { Velocity, Course, Transient, Solid, Gravity, Hover, Swerve, Chase, Zigzag, Weave, Dash } = world.components;
  const { x, y, angle = inwardAngle(world), pace = 1 } = options;
  const speed = kind.speed * pace;
  attach(world, entity, Velocity, { x: cos(angle) * speed, y: sin(angle) * speed });
  attach(world, entity, Solid, {
    half: Math.min(kind.radius, WIDEST_SOLID_HALF),
    response: TerrainResponse[kind.terrain === 'pass' ? 'slide' : kind.terrain],
  });
  if (speed > 0 || kind.falls) attach(world, entity, Transient);
  if (kind.falls) attach(world, entity, Gravity, { scale: 1 });
  if (kind.falls || speed === 0) return;

  // Its hand is whichever turn leads towards the middle of the view, so a group and its mirror image match.
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const hand = cos(angle) * (camera.y + height / 2 - y) - sin(angle) * (camera.x + width / 2 - x) >= 0 ? 1 : -1;
  attach(world, entity, Course, { angle, speed, throttle: 1, hand });
  if (kind.hover) attach(world, entity, Hover, { after: kind.hover.depth / speed, ticks: kind.hover.ticks });
  if (kind.swerve) attach(world, entity, Swerve, kind.swerve);
  if (kind.chase) attach(world, entity, Chase, kind.chase);
  if (kind.zigzag) attach(world, entity, Zigzag, { ...kind.zigzag, axis: angle });
  if (kind.weave) attach(world, entity, Weave, kind.weave);
  if (kind.dash) attach(world, entity, Dash, kind.dash);
}

function attachAbilities(world: World, entity: number, kind: EnemyKind): void {
  const { Blink, Trap, Armour, Mend, Diver } = world.components;
  if (kind.blink) attach(world, entity, Blink, kind.blink);
  if (kind.trap) attach(world, entity, Trap, kind.trap);
  if (kind.armour) attach(world, entity, Armour, kind.armour);
  if (kind.mend) attach(world, entity, Mend, kind.mend);
  if (kind.hatch) attachHatch(world, entity, kind.hatch);
  if (kind.dive)
    attach(world, entity, Diver, {
      every: kind.dive.every,
      speed: kind.dive.speed,
      timer: between(world.state.random, 0.1, 1) * kind.dive.every,
    });
}

export function kindOf(world: World, enemy: number): EnemyKind {
  return world.tables.enemies.kinds[world.components.Enemy.kind[enemy]];
}
