import * as bitecs from 'bitecs';
import type { Store } from '../components/store.js';
import { InputError } from '../content/errors.js';
import { bulletsOf, isBullet } from './bullets.js';
import type { QueryCache, World } from './world.js';

/** A component that an entity must have, or with `Not`, must lack. */
export type Term = Store | bitecs.OpReturnType;

const negations = new WeakMap<Store, Term>();

/** bitECS's `Not`, but the same object each time, so that a query that holds it can be cached. */
export function Not(component: Store): Term {
  let negation = negations.get(component);
  if (!negation) {
    negation = bitecs.Not(component);
    negations.set(component, negation);
  }
  return negation;
}

/**
 * The living entities that match every term, oldest first. bitECS's own order follows entity ids, on which no outcome
 * may depend. The list does not change under a loop that spawns or kills.
 */
export function query(world: World, terms: readonly Term[]): readonly number[] {
  const cached = cacheFor(world, terms);
  cached.sorted ??= sortMatches(world, queryUnordered(world, terms));
  const actors = withoutDead(cached.sorted.actors, world.components.Spawn.dead);
  const { hasBullet } = cached.sorted;
  return hasBullet ? withBullets(world, actors, hasBullet) : actors;
}

function withBullets(world: World, actors: readonly number[], hasBullet: Uint8Array): readonly number[] {
  const { dead, order } = world.components.Spawn;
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

/** bitECS finds a query by building a string of its terms, which costs 1 µs a call. */
function cacheFor(world: World, terms: readonly Term[]): QueryCache {
  const known = world.queries.get(terms[0]) ?? [];
  for (let i = 0; i < known.length; i++) {
    if (isSame(known[i].terms, terms)) return known[i];
  }
  return register(world, terms, known);
}

function register(world: World, terms: readonly Term[], known: QueryCache[]): QueryCache {
  requireTerms(world, terms);
  const cached: QueryCache = { terms: [...terms], matches: undefined, sorted: undefined };
  world.queries.set(terms[0], [...known, cached]);
  for (const change of [bitecs.onAdd, bitecs.onRemove]) {
    bitecs.observe(world, change(...terms), () => {
      cached.matches = cached.sorted = undefined;
    });
  }
  return cached;
}

function isSame(a: readonly object[], b: readonly object[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = a.length - 1; i >= 0; i--) {
    if (a[i] !== b[i]) return false;
  }
  return true;
}

function requireTerms(world: World, terms: readonly Term[]): void {
  const components = Object.values<Store>(world.components);
  const isOwn = (term: Term): boolean => components.some((own) => term === own || term === Not(own));
  if (!Array.isArray(terms) || !terms.every(isOwn)) {
    throw new InputError("a query takes a list of this world's components, each alone or in Not()");
  }
  if (!components.some((own) => terms.includes(own))) {
    throw new InputError('a query needs at least one component that its entities have');
  }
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
  for (let i = 0; i < entities.length; i++) {
    if (dead[entities[i]]) return entities.filter((other) => !dead[other]);
  }
  return entities;
}
