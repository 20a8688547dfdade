import { addEntity, hasComponent } from 'bitecs';
import type { Store } from '../components/store.js';
import { InputError } from '../content/errors.js';
import { attach, detach } from './attach.js';
import { addBullet, bulletsOf, bulletsWith, reorderBullets } from './bullets.js';
import { removeDead } from './entities.js';
import { createQueues } from './queues.js';
import type { SavedComponent, SavedTable, Snapshot } from './snapshot.js';
import type { World } from './world.js';

/** Puts a snapshot into a world that was made with the same options. Only what differs is added or removed. */
export function restore(world: World, saved: Snapshot): void {
  requireFit(world, saved);
  const actors = keepSaved(world, [...world.actors.values()], saved.actors);
  const bullets = keepSaved(world, bulletsOf(world), saved.bullets);
  removeDead(world);

  world.actors.clear();
  for (let row = 0; row < actors.length; row++) {
    actors[row] ||= addEntity(world);
    world.actors.set(saved.actors.orders[row], actors[row]);
  }
  for (let row = 0; row < bullets.length; row++) bullets[row] ||= addBullet(world);
  reorderBullets(world, bullets);

  for (const [name, component] of Object.entries<Store>(world.components)) {
    restoreComponent(world, component, actors, saved.actors.components[name]);
    if (name in saved.bullets.components || bulletsWith(world, component) === 'some') {
      restoreComponent(world, component, bullets, saved.bullets.components[name]);
    }
  }
  world.state = structuredClone(saved.state);
  world.queues = createQueues();
  world.events = [];
}

function requireFit(world: World, { stage, actors, bullets }: Snapshot): void {
  const { name } = world.content.stage;
  if (stage !== name) throw new InputError(`this is a snapshot of "${stage}", not of "${name}"`);
  const components: Record<string, Store | undefined> = world.components;
  for (const [needed, { fields }] of [actors, bullets].flatMap((table) => Object.entries(table.components))) {
    const own = components[needed];
    if (own && String(Object.keys(own)) === String(fields)) continue;
    throw new InputError(`this snapshot needs the component "${needed}", defined with the fields [${fields}]`);
  }
}

/** Marks dead each entity that is not in a table, and returns the others by row, with 0 where one is missing. */
function keepSaved(world: World, present: readonly number[], { orders }: SavedTable): number[] {
  const { order, dead } = world.components.Spawn;
  const kept = new Array<number>(orders.length).fill(0);
  let row = 0;
  for (let i = 0; i < present.length; i++) {
    const entity = present[i];
    while (row < orders.length && orders[row] < order[entity]) row++;
    const isSaved = row < orders.length && orders[row] === order[entity];
    if (isSaved) kept[row] = entity;
    dead[entity] = isSaved ? 0 : 1;
  }
  return kept;
}

function restoreComponent(world: World, component: Store, entities: number[], saved: SavedComponent | undefined): void {
  const rows = saved ? saved.rows : [];
  if (rows) restoreOwners(world, component, entities, rows);
  if (saved) restoreValues(component, rows?.map((row) => entities[row]) ?? entities, saved.values);
}

function restoreOwners(world: World, component: Store, entities: number[], rows: number[]): void {
  let next = 0;
  for (let row = 0; row < entities.length; row++) {
    const isOwner = next < rows.length && rows[next] === row;
    if (isOwner) next++;
    if (isOwner === hasComponent(world, entities[row], component)) continue;
    if (isOwner) attach(world, entities[row], component);
    else detach(world, entities[row], component);
  }
}

function restoreValues(component: Store, owners: number[], values: Float64Array): void {
  let at = 0;
  for (const array of Object.values(component)) {
    for (let i = 0; i < owners.length; i++) array[owners[i]] = values[at++];
  }
}
