import { NO_PATH } from '../components/values.js';
import type { FlightPath } from '../content/schema/path.js';
import { attach, detach } from '../core/attach.js';
import { angleOf, length, type Point } from '../core/maths.js';
import type { World } from '../core/world.js';

const USUAL_SPEED = 3;
/** The leg that joins wherever an enemy is to the first point of its path. */
export const LEAD_IN = -1;

export interface PathOptions {
  /** Flies the mirror image. */
  flip?: boolean;
  offset?: Point;
  /** For a path that states none. */
  speed?: number;
  /** A multiple of every speed. */
  pace?: number;
  delay?: number;
  /** Where the enemy will be as it sets off, if it has yet to make this tick's move. */
  from?: Point;
  /** The path to fly after this one. */
  next?: string;
}

/** Sets an enemy on a path, which takes the place of its course and takes it through terrain. */
export function attachPath(world: World, entity: number, name: string, options: PathOptions = {}): void {
  const { Path, Position, Course, Solid, Gravity } = world.components;
  const { paths } = world.tables;
  const id = paths.idOf(name);
  const { from: here = { x: Position.x[entity], y: Position.y[entity] } } = options;
  const { signX, signY, originX, originY } = placePath(world, paths.kinds[id], here, options);
  const from = { x: (here.x - originX) * signX, y: (here.y - originY) * signY };
  const [first] = paths.kinds[id].points;
  attach(world, entity, Path, {
    ...{ id, signX, signY, originX, originY, fromX: from.x, fromY: from.y },
    next: options.next === undefined ? NO_PATH : paths.idOf(options.next),
    leg: length(first.x - from.x, first.y - from.y) < 1 ? 0 : LEAD_IN,
    delay: options.delay,
    speed: paths.kinds[id].speed ?? (options.speed || USUAL_SPEED),
    pace: options.pace ?? 1,
  });
  for (const freedom of [Course, Solid, Gravity]) detach(world, entity, freedom);
}

/** Where a path begins, for an enemy that would otherwise begin at `entry`. */
export function startOfPath(world: World, name: string, entry: Point, options: PathOptions = {}): Point {
  const path = world.content.paths[name];
  const { signX, signY, originX, originY } = placePath(world, path, entry, options);
  if (path.relative) return { x: originX, y: originY };
  return { x: originX + path.points[0].x * signX, y: originY + path.points[0].y * signY };
}

/** Whether a point lies in the half of the view that flies the mirror image of a path. */
export function isOnMirrorSide(world: World, name: string, point: Point): boolean {
  const { width, height } = world.content.stage.field;
  const axis = mirrorAxis(world, world.content.paths[name]);
  return point[axis] - world.state.camera[axis] > (axis === 'x' ? width : height) / 2;
}

function mirrorAxis({ state }: World, { mirror }: FlightPath): 'x' | 'y' {
  return mirror ?? (state.heading === 'up' ? 'x' : 'y');
}

function placePath(
  world: World,
  path: FlightPath,
  here: Point,
  { flip, offset = { x: 0, y: 0 } }: PathOptions,
): Record<'signX' | 'signY' | 'originX' | 'originY', number> {
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const mirrored = flip && mirrorAxis(world, path);
  const [signX, signY] = [mirrored === 'x' ? -1 : 1, mirrored === 'y' ? -1 : 1];
  const corner = { x: camera.x + (signX < 0 ? width : 0), y: camera.y + (signY < 0 ? height : 0) };
  const { x, y } = path.relative ? here : corner;
  return { signX, signY, originX: x + offset.x * signX, originY: y + offset.y * signY };
}

/** The way that a path sets off. */
export function firstBearing(world: World, name: string, flip = false): number {
  const path = world.content.paths[name];
  const [first, second] = path.points;
  const { signX, signY } = placePath(world, path, first, { flip });
  return angleOf((second.x - first.x) * signX, (second.y - first.y) * signY);
}
