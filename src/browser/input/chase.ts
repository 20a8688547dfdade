import { clamp, length, type Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { topSpeed } from '../../systems/player/handling.js';

// How a ship follows a finger or the mouse. Points are field pixels from the view's corner.

/** It eases over the last stretch, or a ship that glides would arrive at speed and shiver about the point. */
const EASING_TICKS = 1.5;
/** Under gravity it starts to slow this many ticks away, since overshooting would turn its guns round. */
const BRAKING_TICKS = 9;
/** Where a ship can turn round, the point must be this far to one side to turn it. */
const TURNING_SLACK = 6;

export function placeInView({ components: { Position }, state: { camera } }: World, ship: number): Point {
  return { x: Position.x[ship] - camera.x, y: Position.y[ship] - camera.y };
}

/** The nearest point to this one that the ship is allowed to reach. */
export function withinReach(world: World, ship: number, { x, y }: Point): Point {
  const { width, height } = world.content.stage.field;
  return {
    x: clamp(x, SHIP_HALF, width - SHIP_HALF),
    y: world.state.flight === 'rail' ? placeInView(world, ship).y : clamp(y, SHIP_HALF, height - SHIP_HALF),
  };
}

/** The direction that takes a ship to a point at its usual speed, and stops it there. */
export function chase(world: World, ship: number, target: Point): Point {
  const here = placeInView(world, ship);
  const [dx, dy] = [target.x - here.x, target.y - here.y];
  const speed = topSpeed(world, ship);
  if (world.state.flight !== 'thrust') {
    const reach = Math.max(length(dx, dy), speed * EASING_TICKS);
    return { x: dx / reach, y: dy / reach };
  }
  const climb = dy / BRAKING_TICKS - world.components.Velocity.y[ship] - world.state.gravity;
  return {
    x: Math.abs(dx) < TURNING_SLACK ? 0 : clamp(dx / (speed * BRAKING_TICKS), -1, 1),
    y: clamp(climb / world.content.tuning.thrust, -1, 1),
  };
}
