import { hasComponent } from 'bitecs';
import type { Store } from '../components/store.js';
import { bulletsOf, bulletsWith, type Share } from './bullets.js';
import type { State } from './state.js';
import type { World } from './world.js';

/** One component's arrays, cut down to the entities that have it and laid end to end. */
export interface SavedComponent {
  fields: string[];
  /** Which of its table's entities have it, in order; all of them if there is no list. */
  rows?: number[];
  values: Float64Array;
}

/** Some entities, oldest first. Each is known by its row here and its spawn order, so no id is kept. */
export interface SavedTable {
  orders: Int32Array;
  components: Record<string, SavedComponent>;
}

/** A world between two ticks. It lives in memory and is not a file format. */
export interface Snapshot {
  stage: string;
  state: State;
  actors: SavedTable;
  bullets: SavedTable;
}

export function snapshot(world: World): Snapshot {
  return {
    stage: world.content.stage.name,
    state: structuredClone(world.state),
    actors: saveTable(world, [...world.actors.values()], () => 'some'),
    bullets: saveTable(world, bulletsOf(world), (component) => bulletsWith(world, component)),
  };
}

/** `shareOf` spares asking each of thousands of entities about a component that all or none of them have. */
function saveTable(world: World, entities: readonly number[], shareOf: (component: Store) => Share): SavedTable {
  const { order } = world.components.Spawn;
  const table: SavedTable = { orders: new Int32Array(entities.length), components: {} };
  for (let row = 0; row < entities.length; row++) table.orders[row] = order[entities[row]];
  for (const [name, component] of Object.entries<Store>(world.components)) {
    const share = shareOf(component);
    if (share === 'none') continue;
    const rows = share === 'some' ? rowsWith(world, entities, component) : undefined;
    const owners = rows?.map((row) => entities[row]) ?? entities;
    if (owners.length === 0) continue;
    table.components[name] = { fields: Object.keys(component), rows, values: copyValues(component, owners) };
  }
  return table;
}

function rowsWith(world: World, entities: readonly number[], component: Store): number[] {
  const rows: number[] = [];
  for (let row = 0; row < entities.length; row++) {
    if (hasComponent(world, entities[row], component)) rows.push(row);
  }
  return rows;
}

function copyValues(component: Store, owners: readonly number[]): Float64Array {
  const arrays = Object.values(component);
  const values = new Float64Array(owners.length * arrays.length);
  let at = 0;
  for (const array of arrays) {
    for (let i = 0; i < owners.length; i++) values[at++] = array[owners[i]];
  }
  return values;
}
