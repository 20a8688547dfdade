import { addEntity, hasComponent } from 'bitecs';
import type { Components } from '../components/index.js';
import type { Store } from '../components/store.js';
import { InputError } from '../content/errors.js';
import { attach, markDead, sweep, takeBullet } from './entities.js';
import type { State } from './state.js';
import type { World } from './world.js';

type SavedEntity = Partial<Record<keyof Components, Record<string, number>>>;

/** A world between two ticks, as plain data with no entity ids in it. It lives in memory and is not a file format. */
export interface Snapshot {
  stage: string;
  state: State;
  actors: SavedEntity[];
  bullets: SavedEntity[];
}

export function snapshot(world: World): Snapshot {
  const stores = Object.entries<Store>(world.components) as [keyof Components, Store][];
  const save = (entity: number): SavedEntity => {
    const saved: SavedEntity = {};
    for (const [name, store] of stores) {
      if (!hasComponent(world, entity, store)) continue;
      const values: Record<string, number> = {};
      for (const field in store) values[field] = store[field][entity];
      saved[name] = values;
    }
    return saved;
  };
  return {
    stage: world.content.stage.name,
    state: structuredClone(world.state),
    actors: [...world.actors.values()].map(save),
    bullets: world.bullets.live.map(save),
  };
}

/** Puts a snapshot into a world that was made with the same options. */
export function restore(world: World, saved: Snapshot): void {
  const { name } = world.content.stage;
  if (saved.stage !== name) throw new InputError(`this is a snapshot of "${saved.stage}", not of "${name}"`);
  for (const entity of [...world.actors.values(), ...world.bullets.live]) markDead(world, entity);
  sweep(world);
  const load = (entity: number, components: SavedEntity): number => {
    for (const [name, values] of Object.entries(components)) {
      attach<Store>(world, entity, world.components[name as keyof Components], values);
    }
    return entity;
  };
  for (const actor of saved.actors) {
    const entity = load(addEntity(world), actor);
    world.actors.set(world.components.Spawn.order[entity], entity);
  }
  for (const bullet of saved.bullets) load(takeBullet(world), bullet);
  world.state = structuredClone(saved.state);
  world.events = [];
}
