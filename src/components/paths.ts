import { floats, ints } from './store.js';

/** The components of enemies that fly paths. */
export function createPathComponents(n: number) {
  return {
    /**
     * `time` ticks into one `leg` of a path, whose points are multiplied by the signs and measured from the origin.
     * Leg -1 is the way `from` where it was to the first point. It sets off after `delay`, and flies `next` afterwards.
     */
    Path: {
      ...ints(n, 'id', 'next', 'leg', 'delay', 'signX', 'signY'),
      ...floats(n, 'time', 'originX', 'originY', 'fromX', 'fromY', 'speed', 'pace'),
    },
    /** The way that something with no Course is going. */
    Bearing: floats(n, 'angle'),
    /** A member of a formation that is away from its slot, and makes for it once it has no Path. */
    Docking: floats(n, 'speed'),
    /** A member of a formation that leaves it for good in so many `ticks`. */
    Departure: ints(n, 'path', 'ticks'),
  };
}
