import { styleName } from '../../content/bullet-scripts/styles.js';
import type { BulletEmitter } from '../../content/schema/pattern.js';
import { attach } from '../../core/attach.js';
import type { Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { spawnBullet, spawnScriptedBullet } from '../../prefabs/bullet.js';

/** Launches one of an emitter's bullets. `hand` is -1 in a mirrored volley, and otherwise 1. */
export function launch(
  world: World,
  emitter: BulletEmitter,
  { x, y }: Point,
  angle: number,
  repeat: number,
  hand: number,
): void {
  const { Guidance } = world.components;
  const { curve, accelerate, home, split } = emitter;
  const pace = world.difficulty.speed;
  const speed = Math.max(0.1, emitter.speed + emitter.faster * repeat) * pace;
  const script = world.program.ofEmitter.get(emitter);
  const options = { bullet: styleName(emitter), x, y, angle, speed, ticks: script?.life };
  const bullet = script
    ? spawnScriptedBullet(world, options, { angle, speed, script, parameters: [hand, repeat] })
    : spawnBullet(world, options);
  if (bullet === undefined || !(curve || accelerate || home || split)) return;
  attach(world, bullet, Guidance, {
    curve: curve && curve.turn * hand,
    curveTicks: curve?.ticks,
    thrust: accelerate?.by,
    finalSpeed: accelerate && accelerate.to * pace,
    homing: home?.turn,
    homingTicks: home?.ticks,
    splitIn: split?.after,
    splitInto: split && world.tables.patterns.idOf(split.into),
  });
}
