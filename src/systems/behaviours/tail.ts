import { attach } from '../../core/attach.js';
import { findActor } from '../../core/entities.js';
import { approach, length, type Point } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { rideAt } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { drainHealth } from '../combat/death.js';
import { guard, shareGuard } from '../combat/guard.js';
import { faceAlong } from './bearing.js';

/** A trail is kept in moves at least this long, so that a slow head does not make it grow. */
const SHORTEST_MOVE = 4;
/** Pixels a tick by which a tail closes a gap. */
const CLOSING = 2;
/** Ticks from one segment's end to the next's, once their head is gone. */
const UNRAVEL_TICKS = 3;

/** Draws each tail along the trail of its head. A tail that has lost its head blows up from the front. */
export function tailSystem(world: World): void {
  const { Segment } = world.components;
  const { trails } = world.state;
  for (const key in trails) {
    const order = Number(key);
    const segments = query(world, [Segment]).filter((segment) => Segment.head[segment] === order);
    const head = findActor(world, order);
    if (segments.length === 0) delete trails[order];
    else if (head === undefined) unravel(world, segments);
    else follow(world, head, segments, trails[order]);
  }
}

function follow(world: World, head: number, segments: readonly number[], trail: Point[]): void {
  const { Segment, Velocity } = world.components;
  extend(trail, Velocity.x[head], Velocity.y[head]);
  // The walk goes back along the trail. `start` is where `trail[index]` ends, from the head, and `walked` is how far.
  const start = { x: 0, y: 0 };
  let [index, walked] = [0, 0];
  const sizeOf = ({ x, y }: Point): number => length(x, y);
  segments.forEach((segment, place) => {
    Segment.behind[segment] = approach(Segment.behind[segment], (place + 1) * Segment.spacing[segment], CLOSING);
    // The oldest move runs on for as far as is needed.
    for (; index < trail.length - 1 && walked + sizeOf(trail[index]) < Segment.behind[segment]; index++) {
      start.x -= trail[index].x;
      start.y -= trail[index].y;
      walked += sizeOf(trail[index]);
    }
    const { x, y } = trail[index];
    const share = (Segment.behind[segment] - walked) / sizeOf(trail[index]);
    rideAt(world, segment, head, { x: start.x - x * share, y: start.y - y * share });
    faceAlong(world, segment, x, y);
    shareGuard(world, segment, head);
  });
  trail.length = index + 1;
}

function extend(trail: Point[], x: number, y: number): void {
  const [latest] = trail;
  if (length(latest.x, latest.y) >= SHORTEST_MOVE) trail.unshift({ x, y });
  else trail[0] = { x: latest.x + x, y: latest.y + y };
}

function unravel(world: World, segments: readonly number[]): void {
  for (const segment of segments) {
    attach(world, segment, world.components.Velocity);
    guard(world, segment, UNRAVEL_TICKS);
  }
  if (world.state.tick % UNRAVEL_TICKS === 0) drainHealth(world, segments[0]);
}
