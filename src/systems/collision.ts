import { hasComponent } from 'bitecs';
import { Side } from '../components/values.js';
import { MISS } from '../core/maths.js';
import { query, queryUnordered } from '../core/query.js';
import type { Graze, Shot } from '../core/queues.js';
import type { World } from '../core/world.js';
import { isShootable } from './combat/foes.js';
import { contactTime } from './physics/contact-time.js';
import { flyingPlayers } from './player/ships.js';

/** Finds what each bullet met on its way through this tick, oldest bullet first. It changes no entity. */
export function collisionDetectionSystem(world: World): void {
  fillGrids(world);
  const { order } = world.components.Spawn;
  const close = findClose(world).sort((a, b) => order[a.bullet] - order[b.bullet]);
  for (const { bullet, targets } of close) {
    world.queues.contacts.push(...shotsOf(world, bullet, targets), ...grazesOf(world, bullet, targets));
  }
}

/** The broad phase: each target goes into the cells of its side's grid that it crossed. */
function fillGrids(world: World): void {
  const { Position, Hitbox, Owner, Enemy } = world.components;
  const { x, y, previousX, previousY } = Position;
  const insert = (target: number, reach: number): void =>
    world.grids[Owner.side[target]].insert(
      target,
      Math.min(x[target], previousX[target]) - reach,
      Math.min(y[target], previousY[target]) - reach,
      Math.max(x[target], previousX[target]) + reach,
      Math.max(y[target], previousY[target]) + reach,
    );
  for (const grid of world.grids) grid.reset(world.state.camera.x, world.state.camera.y);
  for (const enemy of query(world, [Enemy, Position, Hitbox, Owner])) {
    if (isShootable(world, enemy)) insert(enemy, Hitbox.radius[enemy]);
  }
  for (const ship of flyingPlayers(world)) insert(ship, Hitbox.radius[ship] + world.content.tuning.grazeRadius);
}

/** The few bullets that came within reach of the other side, with the targets in the cells that they crossed. */
function findClose(world: World): { bullet: number; targets: readonly number[] }[] {
  const { Bullet, Position, Hitbox, Owner, Spawn } = world.components;
  const { x, y, previousX, previousY } = Position;
  const { grids } = world;
  const { dead } = Spawn;
  const { side } = Owner;
  const { radius } = Hitbox;
  const bullets = queryUnordered(world, [Bullet, Position, Hitbox, Owner]);
  const close = [];
  for (let i = 0; i < bullets.length; i++) {
    const bullet = bullets[i];
    if (dead[bullet]) continue;
    const halfX = (x[bullet] - previousX[bullet]) / 2;
    const halfY = (y[bullet] - previousY[bullet]) / 2;
    const reachX = Math.abs(halfX) + radius[bullet];
    const reachY = Math.abs(halfY) + radius[bullet];
    const middleX = x[bullet] - halfX;
    const middleY = y[bullet] - halfY;
    const targets = grids[1 - side[bullet]].near(
      middleX - reachX,
      middleY - reachY,
      middleX + reachX,
      middleY + reachY,
    );
    if (targets.length > 0 && reachesAny(world, bullet, targets)) close.push({ bullet, targets });
  }
  return close;
}

function reachesAny(world: World, bullet: number, targets: readonly number[]): boolean {
  const { Hitbox, Owner } = world.components;
  const margin = Owner.side[bullet] === Side.enemies ? world.content.tuning.grazeRadius : 0;
  for (let i = 0; i < targets.length; i++) {
    const reach = Hitbox.radius[bullet] + Hitbox.radius[targets[i]] + margin;
    if (contactTime(world, bullet, targets[i], reach) !== MISS) return true;
  }
  return false;
}

/** Every target on a bullet's path, in the order that it reaches them. */
function shotsOf(world: World, bullet: number, targets: readonly number[]): Shot[] {
  const { Hitbox, Spawn } = world.components;
  const shots: Shot[] = [];
  for (const target of targets) {
    const time = contactTime(world, bullet, target, Hitbox.radius[bullet] + Hitbox.radius[target]);
    if (time !== MISS) shots.push({ type: 'shot', bullet, target, time });
  }
  return shots.sort((a, b) => a.time - b.time || Spawn.order[a.target] - Spawn.order[b.target]);
}

function grazesOf(world: World, bullet: number, targets: readonly number[]): Graze[] {
  const { Hitbox, Player } = world.components;
  const grazes: Graze[] = [];
  for (const ship of targets) {
    if (!hasComponent(world, ship, Player)) continue;
    const reach = Hitbox.radius[bullet] + Hitbox.radius[ship] + world.content.tuning.grazeRadius;
    if (contactTime(world, bullet, ship, reach) !== MISS) grazes.push({ type: 'graze', ship, bullet });
  }
  return grazes;
}
