import { detach } from '../../core/attach.js';
import { markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { angleOf, approach, cos, length, sin, turnTowards } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { angleBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { nearestPlayer } from '../player/ships.js';
import { firePatternOnce } from './emitters.js';
import { mayFireFrom } from './fairness.js';

/** Curves, accelerates, homes and splits the bullets that do more than fly straight. */
export function guidanceSystem(world: World): void {
  const { Guidance, Position, Velocity } = world.components;
  for (const bullet of query(world, [Guidance, Position, Velocity])) {
    Guidance.splitIn[bullet]--;
    if (Guidance.splitIn[bullet] !== 0) guide(world, bullet);
    else if (mayFireFrom(world, bullet)) split(world, bullet);
    else missSplit(world, bullet);
  }
}

/** A bullet that may not split where it is tries again for a while, and is then retired. Released replays let it fly on. */
function missSplit(world: World, bullet: number): void {
  const { Guidance } = world.components;
  const { splitPatience } = world.content.tuning;
  if (splitPatience !== undefined) Guidance.splitIn[bullet] = 1;
  Guidance.splitMisses[bullet]++;
  guide(world, bullet);
  if (splitPatience === undefined || Guidance.splitMisses[bullet] <= splitPatience) return;
  markDead(world, bullet);
  emitAt(world, 'bullet-cleared', bullet);
}

function split(world: World, bullet: number): void {
  markDead(world, bullet);
  firePatternOnce(world, bullet, world.tables.patterns.kinds[world.components.Guidance.splitInto[bullet]]);
}

function guide(world: World, bullet: number): void {
  const { Guidance, Velocity } = world.components;
  let angle = angleOf(Velocity.x[bullet], Velocity.y[bullet]);
  if (Guidance.curveTicks[bullet] > 0) angle += Guidance.curve[bullet];
  const prey = Guidance.homingTicks[bullet] > 0 ? nearestPlayer(world, bullet) : undefined;
  if (prey !== undefined) angle = turnTowards(angle, angleBetween(world, bullet, prey), Guidance.homing[bullet]);
  const speed = approach(
    length(Velocity.x[bullet], Velocity.y[bullet]),
    Guidance.finalSpeed[bullet],
    Guidance.thrust[bullet],
  );
  Velocity.x[bullet] = cos(angle) * speed;
  Velocity.y[bullet] = sin(angle) * speed;
  Guidance.curveTicks[bullet]--;
  Guidance.homingTicks[bullet]--;
  const timeLeft = Math.max(Guidance.splitIn[bullet], Guidance.curveTicks[bullet], Guidance.homingTicks[bullet]);
  const atSpeed = Guidance.thrust[bullet] === 0 || speed === Guidance.finalSpeed[bullet];
  if (timeLeft <= 0 && atSpeed) detach(world, bullet, Guidance);
}
