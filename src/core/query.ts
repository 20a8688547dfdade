import * as bitecs from 'bitecs';
import type { Store } from '../components/store.js';
import { InputError } from '../content/errors.js';
import { bulletsOf, isBullet } from './bullet-pool.js';
import type { QueryCache, World } from './world.js';

/** A component that an entity must have, or with `Not`, must lack. */
export type Term = Store | bitecs.OpReturnType;

const negations = new WeakMap<Store, Term>();

/** bitECS's `Not`, but the same object each time, so that a query that holds it can be cached. */
export function Not(component: Store): Term {
  const negation = negations.get(component) ?? bitecs.Not(component);
  negations.set(component, negation);
  return negation;
}

/**
 * The living entities that match every term, oldest first. bitECS's own order follows entity ids, on which no outcome
 * may depend. The list does not change under a loop that spawns or kills.
 */
export function query(world: World, terms: readonly Term[]): readonly number[] {
  const cached = cacheFor(world, terms);
  cached.sorted ??= sortMatches(world, queryUnordered(world, terms));
  const { dead, order } = world.components.Spawn;
  const actors = withoutDead(cached.sorted.actors, dead);
  const { hasBullet } = cached.sorted;
  if (!hasBullet) return actors;
  const bullets = bulletsOf(world).filter((bullet) => hasBullet[bullet] && !dead[bullet]);
  return actors.length === 0 ? bullets : [...actors, ...bullets].sort((a, b) => order[a] - order[b]);
}

/**
 * bitECS's own list, for a loop over thousands of bullets in which order decides nothing. It is in memory order and
 * costs no copy, but it holds the dead too, and the loop must add and remove nothing.
 */
export function queryUnordered(world: World, terms: readonly Term[]): readonly number[] {
  const cached = cacheFor(world, terms);
  cached.matches ??= bitecs.query(world, [...terms]) as readonly number[];
  return cached.matches;
}

/** Walks a tree with a branch for each term: bitECS finds a query by building a string, which costs 1 µs a call. */
function cacheFor(world: World, terms: readonly Term[]): QueryCache {
  let cached = world.queries;
  for (const term of terms) {
    let next = cached.narrower.get(term);
    if (!next) {
      requireTerm(world, term);
      next = { narrower: new Map() };
      cached.narrower.set(term, next);
    }
    cached = next;
  }
  if (!cached.isWatched) watch(world, terms, cached);
  return cached;
}

function watch(world: World, terms: readonly Term[], cached: QueryCache): void {
  if (!Object.values<Term>(world.components).some((component) => terms.includes(component))) {
    throw new InputError('a query needs at least one component that its entities have');
  }
  const forget = (): void => {
    cached.matches = cached.sorted = undefined;
  };
  for (const change of [bitecs.onAdd, bitecs.onRemove]) bitecs.observe(world, change(...terms), forget);
  cached.isWatched = true;
}

function requireTerm(world: World, term: Term): void {
  if (term && Object.values<Store>(world.components).some((own) => own === term || negations.get(own) === term)) return;
  throw new InputError("a query takes this world's components, or Not(component)");
}

/** Bullets come and go too fast to keep sorted, so they are only marked. */
function sortMatches(world: World, matches: readonly number[]): NonNullable<QueryCache['sorted']> {
  const { order } = world.components.Spawn;
  const actors: number[] = [];
  let hasBullet: Uint8Array | undefined;
  for (const entity of matches) {
    if (!isBullet(world, entity)) {
      actors.push(entity);
      continue;
    }
    hasBullet ??= new Uint8Array(order.length);
    hasBullet[entity] = 1;
  }
  return { actors: actors.sort((a, b) => order[a] - order[b]), hasBullet };
}

function withoutDead(entities: readonly number[], dead: Int32Array): readonly number[] {
  for (const entity of entities) {
    if (dead[entity]) return entities.filter((other) => !dead[other]);
  }
  return entities;
}
