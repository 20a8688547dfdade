import { angleOf, clamp, cos, length, type Point, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { raycast } from '../../core/raycast.js';
import type { World } from '../../core/world.js';
import { wingmenOf } from '../../prefabs/wingman.js';
import { aimOf } from '../player/barrels.js';
import { leaderOf } from './wingmen.js';

/** The share of the way to its station that a wingman closes in each tick. */
const EASING = 0.4;
/** How far it stays from a wall, as a share of its distance from the ship, and from the view's edge, in pixels. */
const WALL_CLEARANCE = 0.8;
const EDGE_CLEARANCE = 10;
/** Degrees from straight ahead. */
const FLANK_ANGLE = 112;
const SWING = 20;
const ORBIT_TURN = 3.5;
/** What focus leaves of a flank's or an orbit's spacing. */
const FOCUSED_SPACING = 0.65;

/** Tows wingmen in a line after their ship. Under focus they keep their places around it. */
export function trailSystem(world: World): void {
  const { Trailing, Wingman, Position, Command } = world.components;
  const { x, y, previousX, previousY } = Position;
  for (const wingman of query(world, [Trailing, Wingman])) {
    const ship = leaderOf(world, wingman);
    if (Command.focus[ship]) {
      const [dx, dy] = [previousX[wingman] - previousX[ship], previousY[wingman] - previousY[ship]];
      place(world, wingman, { x: x[ship] + dx, y: y[ship] + dy });
      continue;
    }
    const ahead = wingmenOf(world, ship)[Wingman.slot[wingman] - 1] ?? ship;
    const [dx, dy] = [x[wingman] - x[ahead], y[wingman] - y[ahead]];
    const angle = dx === 0 && dy === 0 ? aimOf(world, ship) + 180 : angleOf(dx, dy);
    const spacing = Trailing.spacing[wingman];
    // One that is pushed swings aside, or it would stay in front of a ship that flies straight at it.
    const swing = SWING * Math.max(0, 1 - length(dx, dy) / spacing);
    place(world, wingman, around(world, ahead, angle + swing, spacing));
  }
}

/** Keeps wingmen in a swept-back V. Focus draws them in. */
export function flankSystem(world: World): void {
  const { Flanking, Wingman } = world.components;
  for (const wingman of query(world, [Flanking, Wingman])) {
    const ship = leaderOf(world, wingman);
    const slot = Wingman.slot[wingman];
    const side = slot % 2 === 0 ? -1 : 1;
    const distance = Flanking.spacing[wingman] * (1 + (slot >> 1)) * spacingShare(world, ship);
    ease(world, wingman, around(world, ship, aimOf(world, ship) + side * FLANK_ANGLE, distance));
  }
}

/** Circles wingmen about their ship, evenly spaced. Focus draws them in. */
export function orbitSystem(world: World): void {
  const { Orbiting, Wingman } = world.components;
  for (const wingman of query(world, [Orbiting, Wingman])) {
    const ship = leaderOf(world, wingman);
    const angle = world.state.tick * ORBIT_TURN + (360 * Wingman.slot[wingman]) / wingmenOf(world, ship).length;
    ease(world, wingman, around(world, ship, angle, Orbiting.radius[wingman] * spacingShare(world, ship)));
  }
}

function spacingShare(world: World, ship: number): number {
  return 1 + (FOCUSED_SPACING - 1) * world.components.Player.focus[ship];
}

function around(world: World, centre: number, angle: number, distance: number): Point {
  const { x, y } = world.components.Position;
  return { x: x[centre] + cos(angle) * distance, y: y[centre] + sin(angle) * distance };
}

function ease(world: World, wingman: number, station: Point): void {
  const { x, y } = world.components.Position;
  place(world, wingman, {
    x: x[wingman] + (station.x - x[wingman]) * EASING,
    y: y[wingman] + (station.y - y[wingman]) * EASING,
  });
}

/** A wingman stays in view, and on its ship's side of any wall, so that it cannot fire into a sealed room. */
function place(world: World, wingman: number, wanted: Point): void {
  const { x, y } = world.components.Position;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const ship = leaderOf(world, wingman);
  const dx = clamp(wanted.x, camera.x + EDGE_CLEARANCE, camera.x + width - EDGE_CLEARANCE) - x[ship];
  const dy = clamp(wanted.y, camera.y + EDGE_CLEARANCE, camera.y + height - EDGE_CLEARANCE) - y[ship];
  const share = world.terrain ? Math.min(1, raycast(world.terrain, x[ship], y[ship], dx, dy) * WALL_CLEARANCE) : 1;
  x[wingman] = x[ship] + dx * share;
  y[wingman] = y[ship] + dy * share;
}
