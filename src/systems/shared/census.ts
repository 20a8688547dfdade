import { hasComponent } from 'bitecs';
import { Side } from '../../components/values.js';
import { capsOf, type StepOf } from '../../content/schema/script.js';
import { living } from '../../core/entities.js';
import type { World } from '../../core/world.js';

/** Enemies, without the cover that shelters players. */
export function foes(world: World): readonly number[] {
  const { Enemy, Owner } = world.components;
  return living(world, Enemy).filter((enemy) => Owner.side[enemy] === Side.enemies);
}

/** How many enemies are flying or falling through the view. */
export function crowd(world: World): number {
  const { Enemy, Transient } = world.components;
  return living(world, Transient).filter((entity) => hasComponent(world, entity, Enemy)).length;
}

/** The largest crowd that the stream in force allows, whatever adds to it. */
export function largestCrowd({ state, script }: World): number {
  return state.stream ? capsOf(script[state.stream.step] as StepOf<'stream'>).maxCap : Infinity;
}
