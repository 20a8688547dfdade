import { capsOf, type StepOf } from '../../content/schema/script.js';
import { query } from '../../core/query.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';

/** How many enemies are flying or falling through the view. One that a map has set on a path counts only while seen. */
export function crowd(world: World): number {
  const { Enemy, Transient, Posted, Path } = world.components;
  const unseen = query(world, [Posted, Path]).filter((enemy) => !isOnScreen(world, enemy));
  return query(world, [Enemy, Transient]).length - unseen.length;
}

/** The largest crowd that the stream in force allows, whatever adds to it. */
export function largestCrowd({ state, script }: World): number {
  return state.stream ? capsOf(script[state.stream.step] as StepOf<'stream'>).maxCap : Infinity;
}
