import { Layer, NO_PATH, NOBODY, Side } from '../components/values.js';
import { healthScale } from '../content/scaling.js';
import type { EnemyKind } from '../content/schema/enemy.js';
import { attach } from '../core/attach.js';
import { createActor } from '../core/entities.js';
import { cos, type Point, sin } from '../core/maths.js';
import { between } from '../core/random.js';
import { inwardAngle } from '../core/space.js';
import type { World } from '../core/world.js';
import { attachGun } from './gun.js';
import { attachLook, LONG_AGO, tintOf } from './look.js';
import { attachMotion } from './motion.js';

export interface BodyOptions extends Point {
  enemy: string;
  /** The way it sets off; by default, away from the side ahead. */
  angle?: number;
  /** A multiple of its kind's speed. */
  pace?: number;
  drop?: string;
}

/** Adds one enemy whatever the capacity, without its path or anything that rides on it. */
export function assembleBody(world: World, options: BodyOptions): number {
  const { Enemy, Drop, Health, Hitbox, Owner, Velocity } = world.components;
  const { enemies, pickups } = world.tables;
  const id = enemies.idOf(options.enemy);
  const kind = enemies.kinds[id];
  const { x, y, angle = inwardAngle(world), pace = 1, drop: dropName = kind.drop } = options;
  const drop = dropName === undefined ? undefined : pickups.idOf(dropName);
  const isCover = kind.role === 'cover';
  const health = kind.health * (isCover ? 1 : healthScale(world));
  const speed = kind.speed * pace;
  const entity = createActor(world, x, y);
  attach(world, entity, Enemy, { kind: id, hurtBy: NOBODY });
  attach(world, entity, Health, { current: health, max: health, hurtAt: LONG_AGO });
  attach(world, entity, Hitbox, { radius: kind.radius });
  attach(world, entity, Owner, { side: isCover ? Side.players : Side.enemies, player: NOBODY });
  attach(world, entity, Velocity, { x: cos(angle) * speed, y: sin(angle) * speed });
  const { spin, scale, opacity, tint } = kind;
  attachLook(world, entity, kind.sprite, { layer: layerOf(kind), spin, scale, opacity, tint: tintOf(tint) });
  if (drop !== undefined) attach(world, entity, Drop, { pickup: drop });
  if (kind.gun) attachGun(world, entity, kind.gun);
  attachTags(world, entity, kind);
  attachMotion(world, entity, kind, angle, speed);
  attachAbilities(world, entity, kind);
  return entity;
}

export function attachHatch(world: World, entity: number, hatch: NonNullable<EnemyKind['hatch']>): void {
  attach(world, entity, world.components.Hatch, { ...hatch, enemy: world.tables.enemies.idOf(hatch.enemy) });
}

/** A head is drawn over its tail. */
function layerOf({ ground, role, tail }: EnemyKind): number {
  if (ground || role === 'wall') return Layer.ground;
  return tail ? Layer.parts : Layer.enemies;
}

function attachTags(world: World, entity: number, { role, shots, ground, goal }: EnemyKind): void {
  const { Cover, Objective, Impervious, Relay, Grounded, Goal } = world.components;
  if (role === 'cover') attach(world, entity, Cover);
  if (role === 'objective') attach(world, entity, Objective);
  if (shots === 'glance' || goal) attach(world, entity, Impervious);
  if (shots === 'pass') attach(world, entity, Relay);
  if (goal) attach(world, entity, Goal);
  // A wall stops a ship as terrain does, and is not rammed.
  if (ground || goal || role === 'wall') attach(world, entity, Grounded);
}

function attachAbilities(world: World, entity: number, kind: EnemyKind): void {
  const { Blink, Trap, Armour, Mend, Diver } = world.components;
  if (kind.blink) attach(world, entity, Blink, kind.blink);
  if (kind.trap) attach(world, entity, Trap, kind.trap);
  if (kind.armour) attach(world, entity, Armour, kind.armour);
  if (kind.mend) attach(world, entity, Mend, kind.mend);
  if (kind.hatch) attachHatch(world, entity, kind.hatch);
  if (!kind.dive) return;
  const { every, speed, path } = kind.dive;
  const timer = between(world.state.random, 0.1, 1) * every;
  attach(world, entity, Diver, { every, speed, timer, path: path ? world.tables.paths.idOf(path) : NO_PATH });
}
