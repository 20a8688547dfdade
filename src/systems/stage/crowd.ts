import { capsOf, type StepOf } from '../../content/schema/script.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

/** How many enemies are flying or falling through the view. */
export function crowd(world: World): number {
  const { Enemy, Transient } = world.components;
  return query(world, [Enemy, Transient]).length;
}

/** The largest crowd that the stream in force allows, whatever adds to it. */
export function largestCrowd({ state, script }: World): number {
  return state.stream ? capsOf(script[state.stream.step] as StepOf<'stream'>).maxCap : Infinity;
}
