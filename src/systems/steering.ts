import { isDead, markDead } from '../core/entities.js';
import { angleOf, approach, cos, length, sin, turnTowards } from '../core/maths.js';
import { angleBetween, nearestPlayer } from '../core/space.js';
import type { World } from '../core/world.js';
import { firePatternOnce, mayFireFrom } from './shared/emitters.js';

/** Curves, accelerates, homes and splits the bullets that do more than fly straight. */
export function steeringSystem(world: World): void {
  const { steers } = world.components.Bullet;
  const { live } = world.bullets;
  // What a split adds to the list waits for the next tick.
  for (let i = 0, count = live.length; i < count; i++) {
    if (steers[live[i]] && !isDead(world, live[i])) steerBullet(world, live[i]);
  }
}

function steerBullet(world: World, bullet: number): void {
  const { Steering, Velocity, Bullet } = world.components;
  if (--Steering.splitIn[bullet] === 0 && mayFireFrom(world, bullet)) {
    markDead(world, bullet);
    firePatternOnce(world, bullet, world.tables.patterns.kinds[Steering.splitInto[bullet]]);
    return;
  }
  let angle = angleOf(Velocity.x[bullet], Velocity.y[bullet]);
  if (Steering.curveTicks[bullet]-- > 0) angle += Steering.curve[bullet];
  const prey = Steering.homingTicks[bullet]-- > 0 ? nearestPlayer(world, bullet) : undefined;
  if (prey !== undefined) angle = turnTowards(angle, angleBetween(world, bullet, prey), Steering.homing[bullet]);
  const speed = approach(
    length(Velocity.x[bullet], Velocity.y[bullet]),
    Steering.finalSpeed[bullet],
    Steering.thrust[bullet],
  );
  Velocity.x[bullet] = cos(angle) * speed;
  Velocity.y[bullet] = sin(angle) * speed;
  const timeLeft = Math.max(Steering.splitIn[bullet], Steering.curveTicks[bullet], Steering.homingTicks[bullet]);
  const atSpeed = Steering.thrust[bullet] === 0 || speed === Steering.finalSpeed[bullet];
  if (timeLeft <= 0 && atSpeed) Bullet.steers[bullet] = 0;
}
