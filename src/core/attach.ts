import { addComponent, entityExists, hasComponent, observe, onAdd, removeComponent } from 'bitecs';
import type { Store } from '../components/store.js';
import { InputError, oneOf, quote } from '../content/errors.js';
import { bulletsWith, isBullet, noteAttachment } from './bullets.js';
import type { World } from './world.js';

/** Adds a component and sets every field, to 0 if not given: a reused id keeps its old data. */
export function attach<Component extends Store>(
  world: World,
  entity: number,
  component: Component,
  values: Partial<Record<keyof Component, number>> = {},
): void {
  const isNew = !hasComponent(world, entity, component);
  if (isNew) requireTarget(world, entity, component);
  requireFields(component, values);
  if (isNew) {
    // Wrapped, or bitECS would take a store with a field called "data" or "component" for its own wrapper.
    addComponent(world, entity, { component });
    noteAttachment(world, entity, component);
  }
  for (const field in component) component[field][entity] = values[field] ?? 0;
}

/** For a hot path: adds one of the game's own components with no checks, and leaves its fields to the caller. */
export function attachUnset(world: World, entity: number, component: Store): void {
  if (hasComponent(world, entity, component)) return;
  addComponent(world, entity, component);
  noteAttachment(world, entity, component);
}

export function detach(world: World, entity: number, component: Store): void {
  if (!hasComponent(world, entity, component)) return;
  if (isBullet(world, entity) && bulletsWith(world, component) === 'all') {
    throw new InputError('a bullet cannot lose a component that it was spawned with');
  }
  removeComponent(world, entity, component);
}

/** Makes a component of a programmer's own one of the world's. bitECS's `addComponent` then serves as `attach` does. */
export function adoptComponent(world: World, name: string, component: Store): void {
  Object.assign(world.components, { [name]: component });
  observe(world, onAdd(component), (entity) => noteAttachment(world, entity, component));
}

/** A snapshot could not keep a component that the world does not list. */
function requireTarget(world: World, entity: number, component: Store): void {
  if (!entityExists(world, entity))
    throw new InputError(`must be an entity of this world, not ${quote(entity)}`, ['entity']);
  if (Object.values<Store>(world.components).includes(component)) return;
  const reason = `must be one of world.components, which defineComponent adds to, not ${quote(component)}`;
  throw new InputError(reason, ['component']);
}

function requireFields(component: Store, values: Record<string, number | undefined>): void {
  for (const field in values) {
    if (!(field in component)) oneOf('field', field, Object.keys(component));
    if (!Number.isFinite(values[field] ?? 0))
      throw new InputError(`must be a finite number, not ${quote(values[field])}`, [field]);
  }
}
