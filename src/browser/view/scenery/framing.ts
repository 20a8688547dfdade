import { HEADINGS } from '../../../content/schema/fields.js';
import type { Place } from '../../../content/schema/place.js';
import type { Point } from '../../../core/maths.js';
import type { SettingState } from '../../../core/setting.js';
import type { World } from '../../../core/world.js';
import type { Layout } from '../layout.js';
import type { Route } from './route.js';
import type { Calm } from './transitions.js';
import type { Viewpoint } from './viewpoint.js';

export const AHEAD = { up: { x: 0, y: -1 }, right: { x: 1, y: 0 } };

/** What a frame depends on, besides the world. `alpha` is how far it is from the last tick to this one. */
export interface Showing extends Calm, Pick<Viewpoint, 'window' | 'pixelRatio' | 'sizeOf'> {
  layout: Layout;
  route: Route;
  alpha: number;
  /** How far the view is shaken from the camera, in field pixels. */
  shake?: Point;
  isRich: boolean;
}

export const moved = (point: Point, way: Point, by: number): Point => ({
  x: point.x + way.x * by,
  y: point.y + way.y * by,
});

export function viewpointOf(world: World, showing: Showing, tick: number): Viewpoint {
  const { window, pixelRatio, sizeOf, layout, route, alpha, reducedMotion: isCalm } = showing;
  const travel = cameraAt(world, alpha);
  const range = route.rangeOf(world, travel);
  const band = bandOf(showing, false);
  const { scale } = layout;
  const field = { ...layout.field, ...moved(layout.field, showing.shake ?? { x: 0, y: 0 }, -scale) };
  const isClipped = !showing.isRich && layout.mode === 'sides';
  return { window, pixelRatio, sizeOf, band, field, scale, travel, range, isCalm, isClipped, time: isCalm ? 0 : tick };
}

export function cameraAt({ state: { camera } }: World, alpha: number): Point {
  return {
    x: camera.previousX + (camera.x - camera.previousX) * alpha,
    y: camera.previousY + (camera.y - camera.previousY) * alpha,
  };
}

/** On an upright screen a skyline keeps to the field, or it would never be seen. */
export function bandOf({ window, layout: { mode, field } }: Showing, isSkyline: boolean): Viewpoint['band'] {
  return mode === 'stack' && (isSkyline || field.width > field.height) ? field : window;
}

export function drifted(travel: Point, { drift }: Place, setting: SettingState, showing: Showing): Point {
  if (showing.reducedMotion) return travel;
  return HEADINGS.reduce((point, heading) => {
    const { ticks, pace } = setting.drift[heading];
    const way = AHEAD[drift.towards === 'ahead' ? heading : drift.towards];
    return moved(point, way, drift.speed * (ticks - pace * (1 - showing.alpha)));
  }, travel);
}
