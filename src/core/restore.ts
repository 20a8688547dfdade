import { addEntity } from 'bitecs';
import type { Store } from '../components/store.js';
import { InputError } from '../content/errors.js';
import { attach, detach } from './attach.js';
import { addBullet, bulletsOf, reorderBullets } from './bullet-pool.js';
import { removeDead } from './entities.js';
import { queryUnordered } from './query.js';
import { createQueues } from './queues.js';
import type { SavedComponent, Snapshot } from './snapshot.js';
import type { World } from './world.js';

/** Puts a snapshot into a world that was made with the same options. Only what differs is added or removed. */
export function restore(world: World, saved: Snapshot): void {
  requireFit(world, saved);
  const entities = restoreEntities(world, saved);
  // 1 for each entity that should have the component in hand, -1 for each that should not, 0 for an id not in use.
  const wanted = new Int8Array(world.components.Spawn.order.length);
  for (const entity of entities) wanted[entity] = -1;
  for (const [name, component] of Object.entries<Store>(world.components)) {
    const { rows, values } = saved.components[name] ?? NO_OWNERS;
    const owners = rows.map((row) => entities[row]);
    restoreOwners(world, component, owners, wanted);
    restoreValues(component, owners, values);
  }
  world.state = structuredClone(saved.state);
  world.queues = createQueues();
  world.events = [];
}

const NO_OWNERS: SavedComponent = { fields: [], rows: new Int32Array(), values: new Float64Array() };

function requireFit(world: World, saved: Snapshot): void {
  const { name } = world.content.stage;
  if (saved.stage !== name) throw new InputError(`this is a snapshot of "${saved.stage}", not of "${name}"`);
  const components: Record<string, Store | undefined> = world.components;
  for (const [component, { fields }] of Object.entries(saved.components)) {
    const own = components[component];
    if (own && String(Object.keys(own)) === String(fields)) continue;
    throw new InputError(`this snapshot needs the component "${component}", defined with the fields [${fields}]`);
  }
}

/** Makes the world hold one entity for each row, and returns them by row. */
function restoreEntities(world: World, { orders, actorCount }: Snapshot): Int32Array {
  const entities = new Int32Array(orders.length);
  const [actors, bullets] = [entities.subarray(0, actorCount), entities.subarray(actorCount)];
  keepMatching(world, [...world.actors.values()], orders.subarray(0, actorCount), actors);
  keepMatching(world, bulletsOf(world), orders.subarray(actorCount), bullets);
  removeDead(world);
  world.actors.clear();
  for (let row = 0; row < actors.length; row++) {
    actors[row] ||= addEntity(world);
    world.actors.set(orders[row], actors[row]);
  }
  for (let row = 0; row < bullets.length; row++) bullets[row] ||= addBullet(world);
  reorderBullets(world, bullets);
  return entities;
}

/** Puts in `kept` each entity whose spawn order is among `orders`, and marks the others dead. Both lists ascend. */
function keepMatching(world: World, present: readonly number[], orders: Int32Array, kept: Int32Array): void {
  const { order, dead } = world.components.Spawn;
  let row = 0;
  for (const entity of present) {
    while (row < orders.length && orders[row] < order[entity]) row++;
    const isSaved = row < orders.length && orders[row] === order[entity];
    if (isSaved) kept[row] = entity;
    dead[entity] = Number(!isSaved);
  }
}

function restoreOwners(world: World, component: Store, owners: Int32Array, wanted: Int8Array): void {
  for (let i = 0; i < owners.length; i++) wanted[owners[i]] = 1;
  const extra: number[] = [];
  for (const entity of queryUnordered(world, [component])) {
    if (wanted[entity] < 0) extra.push(entity);
    else if (wanted[entity] > 0) wanted[entity] = -1;
  }
  for (const entity of extra) detach(world, entity, component);
  for (let i = 0; i < owners.length; i++) {
    if (wanted[owners[i]] < 0) continue;
    attach(world, owners[i], component);
    wanted[owners[i]] = -1;
  }
}

function restoreValues(component: Store, owners: Int32Array, values: Float64Array): void {
  let at = 0;
  for (const array of Object.values(component)) {
    for (let i = 0; i < owners.length; i++) array[owners[i]] = values[at++];
  }
}
