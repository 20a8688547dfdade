import type { EntrySide } from '../content/schema/fields.js';
import { angleOf, cos, length, type Point, sin } from './maths.js';
import type { World } from './world.js';

/** Whether a point is at least `inset` inside the view. A negative inset reaches beyond it. */
export function inView(world: World, x: number, y: number, inset = 0): boolean {
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  return (
    x >= camera.x + inset && x <= camera.x + width - inset && y >= camera.y + inset && y <= camera.y + height - inset
  );
}

/** Whether any of an entity's hitbox shows. */
export function isOnScreen(world: World, entity: number): boolean {
  const { Position, Hitbox } = world.components;
  return inView(world, Position.x[entity], Position.y[entity], -Hitbox.radius[entity]);
}

const INWARD = { top: 90, bottom: -90, left: 0, right: 180 } as const;

/** The direction into the view from one of its sides. Enemies come from "ahead" unless told otherwise. */
export function inwardAngle(world: World, side: EntrySide = 'ahead'): number {
  if (side !== 'ahead') return INWARD[side];
  return world.state.heading === 'up' ? INWARD.top : INWARD.right;
}

/** The point a share of the way along a side (left to right, or top to bottom), and `outside` beyond it. */
export function edgePoint(world: World, side: EntrySide, along: number, outside: number): Point {
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const angle = inwardAngle(world, side);
  const [dx, dy] = [cos(angle), sin(angle)];
  return {
    x: camera.x + (dx === 0 ? along * width : width / 2 - dx * (width / 2 + outside)),
    y: camera.y + (dy === 0 ? along * height : height / 2 - dy * (height / 2 + outside)),
  };
}

export function distanceBetween(world: World, a: number, b: number): number {
  const { x, y } = world.components.Position;
  return length(x[a] - x[b], y[a] - y[b]);
}

export function angleBetween(world: World, from: number, to: number): number {
  const { x, y } = world.components.Position;
  return angleOf(x[to] - x[from], y[to] - y[from]);
}

export function nearestOf(world: World, entity: number, others: readonly number[]): number | undefined {
  let nearest: number | undefined;
  let least = Infinity;
  for (const other of others) {
    const distance = distanceBetween(world, entity, other);
    if (distance < least) [nearest, least] = [other, distance];
  }
  return nearest;
}
