import { TerrainResponse } from '../components/values.js';
import type { EnemyKind } from '../content/schema/enemy.js';
import { attach } from '../core/attach.js';
import { cos, sin } from '../core/maths.js';
import type { World } from '../core/world.js';

/** No body is wider against terrain than the smallest tile. */
export const WIDEST_SOLID_HALF = 15;

/** Sets an enemy going under its own power: it falls, or flies a course that its behaviours bend from this `age` on. */
export function attachMotion(
  world: World,
  entity: number,
  kind: EnemyKind,
  angle: number,
  speed: number,
  age = 0,
): void {
  const { Position, Course, Transient, Solid, Gravity } = world.components;
  if (kind.terrain !== 'pass') {
    const half = Math.min(kind.radius, WIDEST_SOLID_HALF);
    attach(world, entity, Solid, { half, response: TerrainResponse[kind.terrain] });
  }
  if (speed > 0 || kind.falls) attach(world, entity, Transient);
  if (kind.falls) attach(world, entity, Gravity, { scale: 1 });
  if (kind.falls || speed === 0) return;

  // Its hand is whichever turn leads towards the middle of the view, so a group and its mirror image match.
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const [x, y] = [Position.x[entity], Position.y[entity]];
  const hand = cos(angle) * (camera.y + height / 2 - y) - sin(angle) * (camera.x + width / 2 - x) >= 0 ? 1 : -1;
  attach(world, entity, Course, { angle, speed, throttle: 1, hand });

  const { Hover, Swerve, Chase, Zigzag, Weave, Dash } = world.components;
  const { hover, swerve, chase, zigzag, weave, dash } = kind;
  if (hover) attach(world, entity, Hover, { after: age + hover.depth / speed, ticks: hover.ticks });
  if (swerve) attach(world, entity, Swerve, { ...swerve, after: age + swerve.after, turn: swerve.turn * hand });
  if (chase) attach(world, entity, Chase, { ...chase, ticks: age + chase.ticks });
  if (zigzag) attach(world, entity, Zigzag, { ...zigzag, axis: angle });
  if (weave) attach(world, entity, Weave, weave);
  if (dash) attach(world, entity, Dash, { ...dash, after: age + dash.after });
}
