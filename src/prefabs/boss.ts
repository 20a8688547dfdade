import { Layer } from '../components/values.js';
import { healthScale } from '../content/scaling.js';
import type { BossKind, Part } from '../content/schema/enemy.js';
import { attach, detach } from '../core/attach.js';
import { emitAt } from '../core/events.js';
import { edgePoint } from '../core/space.js';
import type { World } from '../core/world.js';
import { assembleEnemy, attachHatch, kindOf, spawnEnemy } from './enemy.js';
import { attachGun } from './gun.js';

const ENTRY_DISTANCE = 220;

export function bossKindOf(world: World, boss: number): BossKind {
  return kindOf(world, boss).boss as BossKind;
}

/** Brings a boss in from the side ahead, at one of its phases, with the parts of all up to that one. */
export function spawnBoss(world: World, enemy: string, phase: number): number {
  const boss = assembleEnemy(world, { enemy, pace: 0, ...edgePoint(world, 'ahead', 0.5, ENTRY_DISTANCE) });
  detach(world, boss, world.components.Solid);
  attach(world, boss, world.components.Deathless);
  for (const earlier of bossKindOf(world, boss).phases.slice(0, phase)) mountParts(world, boss, earlier.parts);
  beginPhase(world, boss, phase, world.content.tuning.bossWarningTicks);
  return boss;
}

/** Arms a boss for a phase. For `rest` ticks it neither fires nor can be hurt. */
export function beginPhase(world: World, boss: number, index: number, rest: number): void {
  const { Boss, Health, Patrol, Hatch } = world.components;
  const { state, content } = world;
  const { x, y, phases } = bossKindOf(world, boss);
  const phase = phases[index];
  const { width, height } = content.stage.field;
  attach(world, boss, Boss, { phase: index });
  attach(world, boss, Patrol, { ...phase.patrol, x: state.camera.x + x * width, y: state.camera.y + y * height });
  Health.current[boss] = Health.max[boss] = phase.health * healthScale(world);
  Health.guardedUntil[boss] = state.tick + rest;
  if (phase.gun) attachGun(world, boss, phase.gun, rest);
  if (phase.hatch) attachHatch(world, boss, phase.hatch);
  else detach(world, boss, Hatch);
  mountParts(world, boss, phase.parts);
  state.flight = phase.flight ?? content.stage.flight;
  emitAt(world, 'boss-phase', boss, { name: phase.name, value: index });
}

function mountParts(world: World, boss: number, parts: Part[]): void {
  const { Attachment, Position, Spawn, Look, Solid } = world.components;
  const mount = ({ enemy, orbit, sway }: Part, x: number, y: number, mirror?: 'x' | 'y'): void => {
    const part = spawnEnemy(world, { enemy, pace: 0, x: Position.x[boss] + x, y: Position.y[boss] + y });
    if (part === undefined) return;
    attach(world, part, Attachment, { parent: Spawn.order[boss], x, y, orbit, sway });
    detach(world, part, Solid);
    Look.layer[part] = Layer.parts;
    Look.flipX[part] = Number(mirror === 'x');
    Look.flipY[part] = Number(mirror === 'y');
  };
  for (const part of parts) {
    const { x, y, mirror } = part;
    mount(part, x, y);
    if (mirror) mount(part, mirror === 'x' ? -x : x, mirror === 'y' ? -y : y, mirror);
  }
}
