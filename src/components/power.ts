import { floats, ints } from './store.js';

/** The components of players' weapons and wingmen. */
export function createPowerComponents(n: number) {
  return {
    /** A ship whose held weapon is lit. Its rays have grown to `reach`. */
    Lasing: floats(n, 'reach'),
    /** A player's shot that turns towards enemies, by so many degrees a tick. */
    Seeker: floats(n, 'turn'),
    /** Flies with its owner's ship. `slot` counts from 0, in the order that they were gained. */
    Wingman: ints(n, 'slot'),
    Trailing: floats(n, 'spacing'),
    Flanking: floats(n, 'spacing'),
    Orbiting: floats(n, 'radius'),
    /** Stops enemy bullets. */
    Blocker: floats(n, 'radius'),
    /** Ticks that a ship has spent beside a boss. */
    Hugging: ints(n, 'ticks'),
  };
}
