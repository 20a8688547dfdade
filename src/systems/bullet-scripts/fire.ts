import type { Fire } from '../../content/bullet-scripts/instructions.js';
import { bulletsOf } from '../../core/bullets.js';
import { clamp, cos, type Point, sin, wrapAngle } from '../../core/maths.js';
import { spawnScriptedBullet } from '../../prefabs/bullet.js';
import { showShot } from '../../prefabs/gun.js';
import { type Launch, spawnCarrier } from '../../prefabs/script.js';
import { isFairMuzzle, isFreeToFire } from '../patterns/fairness.js';
import { angleFor, rememberAngle, rememberSpeed, speedFor } from './aiming.js';
import { evaluate, evaluateWhole, parametersFor } from './evaluate.js';
import type { Machine } from './machine.js';

const FURTHEST_MUZZLE = 4000;
/** Scripts leave this share of the stage's bullets, so that a flood never silences the players' weapons. */
const ROOM_LEFT_BY_SCRIPTS = 0.125;

/** Fires a shot, a fan or a ring. The script goes on the same whether or not its shots are allowed. */
export function fire(machine: Machine, shot: Fire): void {
  const { world, runner, body } = machine;
  const { Position } = world.components;
  const isGun = runner !== body;
  const isHeld = isGun && !isFreeToFire(world, body);
  const count = evaluateWhole(machine, shot.count);
  const spread = shot.spread === undefined ? undefined : evaluate(machine, shot.spread);
  let first: { angle: number; speed: number } | undefined;
  let hasFired = false;
  for (let n = 0; n < count && machine.shots > machine.shotsFloor && machine.work > 0; n++) {
    machine.shots--;
    machine.bulletIndex = n;
    const [x, y] = [offset(machine, shot, 'x'), offset(machine, shot, 'y')];
    const speed = speedFor(machine, shot);
    const centre = angleFor(machine, shot, x, y);
    first ??= { angle: centre, speed };
    const angle = wrapAngle(centre + placeInGroup(n, count, spread));
    const distance = offset(machine, shot, 'distance');
    const muzzle = { x: Position.x[body] + x + cos(angle) * distance, y: Position.y[body] + y + sin(angle) * distance };
    const parameters = shot.script ? parametersFor(machine, shot.script, shot.with) : [];
    if (!isHeld && launch(machine, shot, muzzle, { angle, speed, script: shot.script, parameters })) hasFired = true;
  }
  if (!first) return;
  rememberAngle(machine, first.angle);
  rememberSpeed(machine, first.speed);
  if (isGun && hasFired) showShot(world, body);
}

function offset(machine: Machine, shot: Fire, field: 'x' | 'y' | 'distance'): number {
  return clamp(evaluate(machine, shot[field]), -FURTHEST_MUZZLE, FURTHEST_MUZZLE);
}

function placeInGroup(n: number, count: number, spread: number | undefined): number {
  if (spread === undefined) return (n * 360) / count;
  return count === 1 ? 0 : (n / (count - 1) - 0.5) * spread;
}

/** Says whether a bullet was seen to leave. It is born at rest, and sets off when its script starts. */
function launch({ world }: Machine, { bullet, life }: Fire, muzzle: Point, how: Launch): boolean {
  if (bullet === undefined) {
    spawnCarrier(world, muzzle, how, life);
    return false;
  }
  const hasRoom = bulletsOf(world).length < world.content.stage.capacity.bullets * (1 - ROOM_LEFT_BY_SCRIPTS);
  if (!hasRoom || !isFairMuzzle(world, muzzle)) return false;
  spawnScriptedBullet(world, { bullet, x: muzzle.x, y: muzzle.y, angle: 0, speed: 0, ticks: life }, how);
  return true;
}
