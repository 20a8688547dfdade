import type { World } from '../../../core/world.js';

/** What the view remembers of each world. It is no part of the world, and goes when the world does. */
export function perWorld<Memory>(create: () => Memory): (world: World) => Memory {
  const memories = new WeakMap<World, Memory>();
  return (world) => {
    const memory = memories.get(world) ?? create();
    memories.set(world, memory);
    return memory;
  };
}

/** Whether a tick was less than `ticks` ago. After a rewind it may be yet to come, and then it is not. */
export function isRecent({ state }: World, tick: number, ticks: number): boolean {
  return tick <= state.tick && state.tick - tick < ticks;
}
