import type { Store } from '../components/store.js';
import { bulletsOf } from './bullet-pool.js';
import { queryUnordered } from './query.js';
import type { State } from './state.js';
import type { World } from './world.js';

/** One component: the rows of the entities that have it, and its arrays cut down to those and laid end to end. */
export interface SavedComponent {
  fields: string[];
  rows: Int32Array;
  values: Float64Array;
}

/** A world between two ticks. It lives in memory and is not a file format. */
export interface Snapshot {
  stage: string;
  state: State;
  /** Each entity's spawn order: the actors, then the bullets. Its place here is its row, so no entity id is kept. */
  orders: Int32Array;
  actorCount: number;
  components: Record<string, SavedComponent>;
}

export function snapshot(world: World): Snapshot {
  const { order } = world.components.Spawn;
  const entities = [...world.actors.values()].concat(bulletsOf(world));
  const orders = new Int32Array(entities.length);
  const rowOf = new Int32Array(order.length).fill(-1);
  for (let row = 0; row < entities.length; row++) {
    orders[row] = order[entities[row]];
    rowOf[entities[row]] = row;
  }
  const components: Snapshot['components'] = {};
  for (const [name, component] of Object.entries<Store>(world.components)) {
    const rows = rowsOf(queryUnordered(world, [component]), rowOf);
    if (rows.length > 0) components[name] = saveComponent(component, rows, entities);
  }
  const { content, state, actors } = world;
  return { stage: content.stage.name, state: structuredClone(state), orders, actorCount: actors.size, components };
}

/** In ascending order, so that two worlds in the same state give equal snapshots whatever their ids. */
function rowsOf(owners: readonly number[], rowOf: Int32Array): Int32Array {
  const rows = new Int32Array(owners.length);
  let count = 0;
  for (let i = 0; i < owners.length; i++) {
    if (rowOf[owners[i]] >= 0) rows[count++] = rowOf[owners[i]];
  }
  return rows.slice(0, count).sort();
}

function saveComponent(component: Store, rows: Int32Array, entities: readonly number[]): SavedComponent {
  const fields = Object.keys(component);
  const values = new Float64Array(rows.length * fields.length);
  let at = 0;
  for (const field of fields) {
    const array = component[field];
    for (let i = 0; i < rows.length; i++) values[at++] = array[entities[rows[i]]];
  }
  return { fields, rows, values };
}
