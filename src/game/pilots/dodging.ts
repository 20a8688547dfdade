import type { Command } from '../../core/commands.js';
import { clamp, cos, distanceToRay, length, type Point, sin } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { applyCommand, topSpeed } from '../../systems/player/handling.js';
import type { Seen, Sight } from './perception.js';

/** A pilot looks at every this-many ticks of a path. */
const SAMPLE = 2;
const DETOURS = [0, 45, 90, 135, 180, 225, 270, 315].flatMap((angle) =>
  [22, 60, 150].map((reach) => ({ x: cos(angle) * reach, y: sin(angle) * reach })),
);

export interface Caution {
  /** How many ticks ahead it thinks. */
  horizon: number;
  /** The room that it likes to leave, in pixels. */
  margin: number;
  /** How many threats it can follow at once: the nearest. */
  attention: number;
}

/** The stick position that flies a ship to a point and stops it there. */
export function seek(world: World, ship: number, from: Point, velocity: Point, to: Point): Command {
  const speed = topSpeed(world, ship);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (world.state.flight === 'thrust') {
    const { stage, tuning } = world.content;
    const climb = clamp(dy / 10, -speed, speed) - velocity.y - stage.gravity;
    return { x: clamp(dx / (speed * 8), -1, 1), y: clamp(climb / tuning.thrust, -1, 1) };
  }
  const scale = Math.max(speed, world.state.flight === 'rail' ? Math.abs(dx) : length(dx, dy));
  return { x: dx / scale, y: clamp(dy / scale, -1, 1) };
}

/** Imagines flying to the goal and to points all around, and picks the best mix of safe and near. */
export function choosePoint(
  world: World,
  ship: number,
  goal: Point,
  sight: Sight,
  caution: Caution,
): { point: Point; danger: number } {
  const { Position } = world.components;
  const self = { x: Position.x[ship], y: Position.y[ship] };
  const lag = world.state.tick - sight.tick;
  const reach = topSpeed(world, ship) * caution.horizon * 0.6 + caution.margin + 30;
  const threats = sight.threats
    .map((seen) => ({ ...seen, x: seen.x + seen.vx * lag, y: seen.y + seen.vy * lag }))
    .filter((seen) => closestPass(seen, self, caution.horizon) < reach + seen.radius)
    .map((seen) => ({ ...seen, nearness: closestPass(seen, self, caution.horizon / 2) - seen.radius }))
    .sort((a, b) => a.nearness - b.nearness)
    .slice(0, caution.attention);
  if (threats.length === 0 && sight.beams.length === 0) return { point: goal, danger: 0 };

  const detours = DETOURS.filter((detour) => world.state.flight !== 'rail' || detour.y === 0);
  let best = { point: goal, danger: 0, cost: Infinity };
  for (const point of [goal, self, ...detours.map(({ x, y }) => ({ x: self.x + x, y: self.y + y }))]) {
    const path = imagine(world, ship, point, caution.horizon);
    const danger = dangerAlong(path, threats, sight, lag, world.components.Hitbox.radius[ship], caution.margin);
    const end = path[path.length - 1];
    const cost = danger + length(end.x - goal.x, end.y - goal.y) / 100;
    if (cost < best.cost) best = { point, danger, cost };
    if (danger === 0 && point === goal) break;
  }
  return best;
}

function closestPass({ x, y, vx, vy }: Seen, to: Point, horizon: number): number {
  const time = clamp(((to.x - x) * vx + (to.y - y) * vy) / (vx * vx + vy * vy || 1), 0, horizon);
  return length(x + vx * time - to.x, y + vy * time - to.y);
}

function imagine(world: World, ship: number, to: Point, horizon: number): Point[] {
  const { Position, Velocity } = world.components;
  const { camera, flight } = world.state;
  const { field, gravity } = world.content.stage;
  const place = { x: Position.x[ship], y: Position.y[ship] };
  const velocity = { x: Velocity.x[ship], y: Velocity.y[ship] };
  const path: Point[] = [];
  for (let tick = 1; tick <= horizon; tick++) {
    applyCommand(world, ship, velocity, place.y, seek(world, ship, place, velocity, to));
    if (flight === 'thrust') velocity.y += gravity;
    if (world.map?.blocks(place.x + velocity.x, place.y, SHIP_HALF)) velocity.x = 0;
    if (world.map?.blocks(place.x + velocity.x, place.y + velocity.y, SHIP_HALF)) velocity.y = 0;
    place.x = clamp(place.x + velocity.x, camera.x + SHIP_HALF, camera.x + field.width - SHIP_HALF);
    place.y = clamp(place.y + velocity.y, camera.y + SHIP_HALF, camera.y + field.height - SHIP_HALF);
    if (tick % SAMPLE === 0) path.push({ ...place });
  }
  return path;
}

/** Near misses count a little and hits a lot; the sooner, the more. */
function dangerAlong(
  path: Point[],
  threats: Seen[],
  sight: Sight,
  lag: number,
  radius: number,
  margin: number,
): number {
  const risk = (gap: number): number => (gap < 2 ? 40 : gap < margin ? (4 * (margin - gap)) / margin : 0);
  let danger = 0;
  path.forEach(({ x, y }, index) => {
    const time = (index + 1) * SAMPLE;
    let worst = 0;
    for (const threat of threats) {
      const dx = threat.x + threat.vx * time - x;
      const dy = threat.y + threat.vy * time - y;
      const near = threat.radius + radius + margin;
      if (dx * dx + dy * dy < near * near) worst += risk(length(dx, dy) - threat.radius - radius);
    }
    for (const beam of sight.beams) {
      const gap =
        distanceToRay(x - beam.x, y - beam.y, beam.angle + beam.turn * (time + lag), beam.length) -
        beam.width / 2 -
        radius;
      worst += risk(gap - margin / 2) * (beam.lit ? 1 : time / 80);
    }
    danger += worst / (1 + time / 8);
  });
  return danger;
}
