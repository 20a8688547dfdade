import { floats, ints } from './store.js';

/** The components of bosses, and of whatever rides on an enemy. A `parent` or a `head` is a spawn order. */
export function createBigEnemyComponents(n: number) {
  return {
    Boss: ints(n, 'phase'),
    Midboss: ints(n, 'leavesAt'),
    /** A boss that lets the script go on. */
    Alongside: {},
    /** The tick at which a boss's phase runs out. */
    Deadline: ints(n, 'tick'),
    /** A boss whose time has run out, on its way off the screen. */
    Leaving: floats(n, 'angle', 'ticks'),
    /** A figure of eight around a point. */
    Patrol: floats(n, 'x', 'y', 'width', 'height', 'period'),
    /** A part, mounted at a point of its parent's art. The flips mark a mirror image. */
    Attachment: floats(n, 'parent', 'x', 'y', 'angle', 'orbit', 'sway', 'swing', 'period', 'lag', 'flipX', 'flipY'),
    /** A part whose parent cannot be hurt. */
    Shielding: {},
    /** A link of a tail, which lies `behind` its head by so many pixels of the head's trail. */
    Segment: floats(n, 'head', 'spacing', 'behind'),
    /** A gun at a point of its parent's art. `span` is a value of GunSpan. */
    Muzzle: floats(n, 'parent', 'x', 'y', 'span'),
    /** Shots glance off it. */
    Impervious: {},
    /** Passes the damage that it takes to its parent or its head. */
    Relay: {},
  };
}
