import { Side } from '../components/values.js';
import { isDead, living, markDead } from '../core/entities.js';
import { MISS } from '../core/maths.js';
import { flyingPlayers, isOnScreen } from '../core/space.js';
import type { World } from '../core/world.js';
import { contactTime } from './shared/contact.js';
import { hasPierced, strike } from './shared/impacts.js';
import { hitPlayer, isVulnerable } from './shared/player-damage.js';
import { graze } from './shared/scoring.js';

/** Sweeps every bullet against the other side's targets in the grid cells that it crossed. The oldest strikes first. */
export function collisionSystem(world: World): void {
  fillGrids(world);
  const { order } = world.components.Spawn;
  const close = findClose(world).sort((a, b) => order[a.bullet] - order[b.bullet]);
  for (const { bullet, targets } of close) collide(world, bullet, targets);
}

/** The few bullets that came within reach of anything. This changes nothing, so it can take them in any order. */
function findClose(world: World): { bullet: number; targets: readonly number[] }[] {
  const { Position, Hitbox, Owner, Spawn } = world.components;
  const { x, y, previousX, previousY } = Position;
  const { grids } = world;
  const { all } = world.bullets;
  const close = [];
  for (let i = 0; i < all.length; i++) {
    const bullet = all[i];
    if (Spawn.dead[bullet]) continue;
    const radius = Hitbox.radius[bullet];
    const halfX = (x[bullet] - previousX[bullet]) / 2;
    const halfY = (y[bullet] - previousY[bullet]) / 2;
    const reachX = Math.abs(halfX) + radius;
    const reachY = Math.abs(halfY) + radius;
    const middleX = x[bullet] - halfX;
    const middleY = y[bullet] - halfY;
    const targets = grids[1 - Owner.side[bullet]].near(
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
  const { radius } = world.components.Hitbox;
  for (let i = 0; i < targets.length; i++) {
    const target = targets[i];
    const reach = radius[bullet] + radius[target] + (isShip(world, target) ? world.content.tuning.grazeRadius : 0);
    if (contactTime(world, bullet, target, reach) !== MISS) return true;
  }
  return false;
}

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
  for (const enemy of living(world, Enemy)) {
    if (isOnScreen(world, enemy)) insert(enemy, Hitbox.radius[enemy]);
  }
  for (const ship of flyingPlayers(world)) insert(ship, Hitbox.radius[ship] + world.content.tuning.grazeRadius);
}

function isShip(world: World, target: number): boolean {
  const { Owner } = world.components;
  return Owner.side[target] === Side.players && Owner.player[target] >= 0;
}

function canHit(world: World, bullet: number, target: number): boolean {
  if (isShip(world, target)) return isVulnerable(world, target);
  return !isDead(world, target) && !hasPierced(world, bullet, target);
}

/** Hits the first target on the bullet's path, and the next if it pierces. What it only passes, it may graze. */
function collide(world: World, bullet: number, targets: readonly number[]): void {
  const { Hitbox, Spawn } = world.components;
  while (!isDead(world, bullet)) {
    let first = -1;
    let soonest = MISS;
    for (const target of targets) {
      const time = contactTime(world, bullet, target, Hitbox.radius[bullet] + Hitbox.radius[target]);
      if (time === MISS || time > soonest || (time === soonest && Spawn.order[target] > Spawn.order[first])) continue;
      if (!canHit(world, bullet, target)) continue;
      first = target;
      soonest = time;
    }
    if (first < 0) {
      grazeShips(world, bullet, targets);
      return;
    }
    if (isShip(world, first)) {
      markDead(world, bullet);
      hitPlayer(world, first);
    } else {
      strike(world, bullet, first, soonest);
    }
  }
}

function grazeShips(world: World, bullet: number, targets: readonly number[]): void {
  const { Hitbox, Bullet, Owner } = world.components;
  if (Owner.side[bullet] !== Side.enemies) return;
  for (const ship of targets) {
    const mark = 1 << Owner.player[ship];
    if (!isShip(world, ship) || Bullet.grazed[bullet] & mark) continue;
    const reach = Hitbox.radius[bullet] + Hitbox.radius[ship] + world.content.tuning.grazeRadius;
    if (contactTime(world, bullet, ship, reach) === MISS || !isVulnerable(world, ship)) continue;
    Bullet.grazed[bullet] |= mark;
    graze(world, ship);
  }
}
