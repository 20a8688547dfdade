import type { GameEvent } from '../../../core/events.js';
import type { World } from '../../../core/world.js';
import { isRecent, perWorld } from './per-world.js';

/** Events of one type are shown at most once in `ticks` within `apart` pixels, and at most `most` times in all. */
export interface Pace {
  ticks: number;
  apart: number;
  most: number;
}

const shownIn = perWorld(() => new Map<string, GameEvent[]>());

/** Whether there is room to show an event. If there is, it takes that room. */
export function admit(world: World, event: GameEvent, { ticks, apart, most }: Pace): boolean {
  const recent = (shownIn(world).get(event.type) ?? []).filter((other) => isRecent(world, other.tick, ticks + 1));
  const isCrowded = recent.length >= most || recent.some(({ x, y }) => Math.hypot(x - event.x, y - event.y) < apart);
  shownIn(world).set(event.type, isCrowded ? recent : [...recent, event]);
  return !isCrowded;
}
