import { floats, ints } from './store.js';

/** The components of stardust, overdrive and bonuses. */
export function createGreedComponents(n: number) {
  return {
    /** A speck of stardust on its way to its owner. It counts as `worth` motes. */
    Mote: ints(n, 'worth'),
    /** The motes that a ship has taken with no long pause, and the tick of the last. */
    Streak: ints(n, 'motes', 'tick'),
    /** `spare` is how much longer stardust can still make it. */
    Overdrive: floats(n, 'ticks', 'spare'),
    /** On a boss. It drains `from` one tick `until` another. `forfeits` has a bit for each player who has been hit. */
    PhaseBonus: { ...floats(n, 'points'), ...ints(n, 'from', 'until', 'forfeits') },
    /** What is left of a volatile enemy, about to blow up. */
    Explosive: floats(n, 'ticks', 'radius', 'damage'),
  };
}
