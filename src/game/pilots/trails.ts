import { clamp, length, type Point } from '../../core/maths.js';

/** It remembers the way that an enemy went for this many ticks. */
const MEMORY_TICKS = 600;
const FORESEEN_TICKS = 60;
/** How far off another's trail an enemy can be, and still be taken to follow it. */
const TOLERANCE = 5;
/** Anything slower, in pixels a tick, can be dodged without foresight. */
const LEAST_SPEED = 2.5;

interface Trail {
  sprite: number;
  /** Where it was at each look, up to the one at `tick`. */
  places: Point[];
  tick: number;
}

/** Remembers the ways that enemies went, since those that look the same and come after them tend to follow. */
export class Trails {
  private readonly trails = new Map<number, Trail>();
  private tick = 0;

  constructor(private readonly ticksBetweenLooks: number) {}

  nextLook(tick: number): void {
    this.tick = tick;
    for (const [order, trail] of this.trails) if (tick - trail.tick > MEMORY_TICKS) this.trails.delete(order);
  }

  /** Notes where an enemy is. If it is on a trail, returns the velocities that this has for the ticks to come. */
  follow(order: number, sprite: number, place: Point): Point[] | undefined {
    const { tick, ticksBetweenLooks, trails } = this;
    const known = trails.get(order);
    const places = known?.tick === tick - ticksBetweenLooks ? known.places : [];
    const last = places.at(-1);
    if (places.push(place) > MEMORY_TICKS / ticksBetweenLooks) places.shift();
    trails.set(order, { sprite, places, tick });
    if (!last || distance(last, place) < LEAST_SPEED * ticksBetweenLooks) return undefined;
    for (const trail of trails.values()) {
      const index = trail.sprite === sprite ? indexOn(trail.places, last, place) : undefined;
      if (index !== undefined) return this.velocitiesFrom(trail.places, index);
    }
    return undefined;
  }

  private velocitiesFrom(places: Point[], index: number): Point[] {
    const { ticksBetweenLooks } = this;
    const ticks = Math.min(FORESEEN_TICKS, Math.floor((places.length - 1 - index) * ticksBetweenLooks));
    return Array.from({ length: ticks }, (_, tick) => {
      const leg = Math.floor(index + (tick + 0.5) / ticksBetweenLooks);
      const [from, to] = [places[leg], places[leg + 1]];
      return { x: (to.x - from.x) / ticksBetweenLooks, y: (to.y - from.y) / ticksBetweenLooks };
    });
  }
}

/** How many looks along a trail it passed through `place`, having been at `last` a look before. A few looks must remain. */
function indexOn(places: Point[], last: Point, place: Point): number | undefined {
  const stride = distance(last, place) + 2 * TOLERANCE;
  for (let i = 1; i < places.length - 3; i++) {
    const from = places[i];
    if (Math.abs(place.x - from.x) > stride || Math.abs(place.y - from.y) > stride) continue;
    const to = places[i + 1];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = clamp(((place.x - from.x) * dx + (place.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const isOnLeg = (leg: number, { x, y }: Point): boolean => {
      const [start, end] = [places[leg], places[leg + 1]];
      return length(start.x + (end.x - start.x) * share - x, start.y + (end.y - start.y) * share - y) < TOLERANCE;
    };
    if (isOnLeg(i, place) && isOnLeg(i - 1, last)) return i + share;
  }
  return undefined;
}

function distance(a: Point, b: Point): number {
  return length(a.x - b.x, a.y - b.y);
}
