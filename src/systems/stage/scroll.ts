import type { Store } from '../../components/store.js';
import type { Point } from '../../core/maths.js';
import { Not, query, queryUnordered } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { retire } from './retirement.js';
import { advanceScroll } from './scroll-speed.js';

/** How far behind the view something that stands is let go. */
const LEFT_BEHIND = 60;

/** Moves the view as the script asks, with everything that is not anchored to the ground. */
export function scrollSystem(world: World): void {
  const { scroll } = world.state;
  if (!scroll) return;
  advanceScroll(world, scroll);
  if (scroll.x === 0 && scroll.y === 0) return;
  carry(world, scroll);
  dropWhatHasPassed(world, scroll);
}

/** Shifts what flies, and the places that it flies by, so that it behaves as it would in a still view. */
function carry(world: World, { x, y }: Point): void {
  const { Position, Path, Patrol, Anchored } = world.components;
  const shift = (store: Store, xs: Float64Array, ys: Float64Array): void => {
    const entities = queryUnordered(world, [store, Not(Anchored)]);
    for (let i = 0; i < entities.length; i++) {
      xs[entities[i]] += x;
      ys[entities[i]] += y;
    }
  };
  shift(Position, Position.x, Position.y);
  shift(Path, Path.originX, Path.originY);
  shift(Patrol, Patrol.x, Patrol.y);
  const { formation } = world.state;
  if (!formation) return;
  formation.x += x;
  formation.y += y;
}

function dropWhatHasPassed(world: World, scroll: Point): void {
  const { Anchored, Position, Hitbox, Transient, Attachment, Segment, Path } = world.components;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const isPast = (entity: number, x: number, y: number): boolean => {
    const margin = LEFT_BEHIND + Hitbox.radius[entity];
    const along = (offset: number, size: number, speed: number): boolean =>
      (speed > 0 && offset < -margin) || (speed < 0 && offset > size + margin);
    return along(x - camera.x, width, scroll.x) || along(y - camera.y, height, scroll.y);
  };
  for (const entity of query(world, [Anchored, Position, Hitbox, Not(Transient), Not(Attachment), Not(Segment)])) {
    if (isPast(entity, Position.x[entity], Position.y[entity])) retire(world, entity);
  }
  // One on a path could yet drive into view, until all of its path has passed.
  for (const entity of query(world, [Anchored, Path, Hitbox])) {
    const hasPassed = world.tables.paths.kinds[Path.id[entity]].points.every(({ x, y }) =>
      isPast(entity, Path.originX[entity] + x * Path.signX[entity], Path.originY[entity] + y * Path.signY[entity]),
    );
    if (hasPassed) retire(world, entity);
  }
}
