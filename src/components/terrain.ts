import { ints } from './store.js';

/** The components of what belongs to the ground. A `mark` is the character code of a marked tile. */
export function createTerrainComponents(n: number) {
  return {
    /** Stays with the ground when the view scrolls. Everything else is carried along. */
    Anchored: {},
    /** Ships fly over it. */
    Grounded: {},
    /** Makes its tile solid. */
    Barrier: {},
    /** Taken by a ship's touch. */
    Goal: {},
    Gate: ints(n, 'mark'),
    /** An enemy that was stood on a marked tile. */
    Posted: ints(n, 'mark'),
  };
}
