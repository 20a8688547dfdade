import type { Direction } from '../../content/schema/cues.js';
import type { StepOf } from '../../content/schema/script.js';
import type { Point } from '../../core/maths.js';
import type { Scroll } from '../../core/state.js';
import type { World } from '../../core/world.js';

/** The view can always halt within this many ticks. */
const BRAKING_TICKS = 60;
/** Any less is rounding. */
const LEAST_ROOM = 0.000001;
const WAYS: Record<Direction, Point> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

/** Takes the view from the players, and sets the velocity that it is to reach. */
export function startScroll(
  world: World,
  { speed, towards = world.state.heading, over, stop }: StepOf<'scroll'>,
): void {
  const { state } = world;
  const { x = 0, y = 0 } = state.scroll ?? {};
  const way = WAYS[towards];
  const goal = { x: way.x * speed, y: way.y * speed };
  state.scroll = {
    x,
    y,
    cruise: { x, y },
    goal,
    ticks: Math.max(1, over),
    stop: stop ? stopFor(world, stop, way) : null,
  };
  state.camera.locked = true;
}

export function isHalted({ state: { scroll } }: World): boolean {
  return !scroll || (scroll.x === 0 && scroll.y === 0 && scroll.ticks === 0);
}

/** Where the view has the nearest such mark ahead in its middle. With none ahead, it halts where it is. */
function stopFor({ map, state: { camera }, content }: World, mark: string, way: Point): Point {
  const { width, height } = content.stage.field;
  const distance = ({ x, y }: Point): number => (x - camera.x) * way.x + (y - camera.y) * way.y;
  const places = (map?.find(mark) ?? []).map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2 }));
  return (
    places.filter((place) => distance(place) >= 0).sort((a, b) => distance(a) - distance(b))[0] ?? {
      x: camera.x,
      y: camera.y,
    }
  );
}

/** Works out how far the view moves in this tick. It brakes for its stop, and for the edge of the map. */
export function advanceScroll({ map, state: { camera }, content }: World, scroll: Scroll): void {
  const { width, height } = content.stage.field;
  const last = map && { x: map.width - width, y: map.height - height };
  for (const axis of ['x', 'y'] as const) {
    if (scroll.ticks > 0) scroll.cruise[axis] += (scroll.goal[axis] - scroll.cruise[axis]) / scroll.ticks;
    const [way, speed] = [Math.sign(scroll.cruise[axis]), Math.abs(scroll.cruise[axis])];
    const toEdge = !last ? Infinity : way > 0 ? last[axis] - camera[axis] : camera[axis];
    const toStop = scroll.stop && scroll.goal[axis] * way > 0 ? (scroll.stop[axis] - camera[axis]) * way : Infinity;
    const room = Math.min(toEdge, toStop);
    scroll[axis] =
      speed === 0 || room < LEAST_ROOM ? 0 : way * Math.min(speed, room, Math.sqrt((2 * room * speed) / BRAKING_TICKS));
  }
  if (scroll.ticks > 0) scroll.ticks--;
}
