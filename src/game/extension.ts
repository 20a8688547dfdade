import { type FloatStore, floats } from '../components/store.js';
import { InputError, oneOf, quote } from '../content/errors.js';
import { adoptComponent } from '../core/attach.js';
import type { System, World } from '../core/world.js';
import { PHASES, type Phase } from './systems.js';

// How a programmer adds components and systems of their own to one world.

/** Adds a component to `world.components`: one array of numbers for each field, or with none, a tag. */
export function defineComponent<Field extends string = never>(
  world: World,
  name: string,
  fields: readonly Field[] = [],
): FloatStore<Field> {
  if (typeof name !== 'string' || name === '') throw new InputError(`must be a name, not ${quote(name)}`, ['name']);
  if (name in world.components) throw new InputError(`this world already has a component called ${quote(name)}`);
  if (!Array.isArray(fields) || fields.some((field) => typeof field !== 'string')) {
    throw new InputError(`must be a list of names, not ${quote(fields)}`, ['fields']);
  }
  const component = floats<Field>(world.components.Spawn.order.length, ...fields);
  adoptComponent(world, name, component);
  return component;
}

/** Runs a system at the end of a phase of every tick, after any that were added there before. */
export function addSystem(world: World, phase: Phase, system: System): void {
  oneOf('phase', phase, PHASES);
  if (typeof system !== 'function') throw new InputError(`must be a function, not ${quote(system)}`, ['system']);
  world.addedSystems.set(phase, [...(world.addedSystems.get(phase) ?? []), system]);
}
