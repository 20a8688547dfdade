import { hasComponent } from 'bitecs';
import { type FloatStore, floats } from '../components/store.js';
import { NOBODY } from '../components/values.js';
import { InputError, oneOf, quote } from '../content/errors.js';
import { LIMITS } from '../content/limits.js';
import { adoptComponent } from '../core/attach.js';
import { between } from '../core/random.js';
import type { System, World } from '../core/world.js';
import { requireNumbers, requireWhole } from '../prefabs/arguments.js';
import { isVulnerable } from '../systems/player/ships.js';
import { combatSystem, PHASES, type Phase } from './systems.js';

// How a programmer adds components and rules of their own to one world.

/** What `defineComponent` returns. */
export type Component<Field extends string = never> = FloatStore<Field>;

/** Adds a component to `world.components`: one array of numbers for each field, or with none, a tag. */
export function defineComponent<Field extends string = never>(
  world: World,
  name: string,
  fields: readonly Field[] = [],
): Component<Field> {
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

/** Hurts an enemy or a ship as a shot would, with all that follows. `player` is paid for a kill. */
export function dealDamage(world: World, target: number, damage: number, player: number = NOBODY): void {
  const { Enemy, Player } = world.components;
  const isShip = hasComponent(world, target, Player);
  if (!isShip && !hasComponent(world, target, Enemy))
    throw new InputError(`must be an enemy or a ship, not ${quote(target)}`, ['target']);
  requireNumbers({ damage });
  if (damage < 0) throw new InputError(`must be 0 or more, not ${damage}`, ['damage']);
  if (player !== NOBODY) requireWhole('player', player, 0, LIMITS.players - 1);
  if (isShip && !isVulnerable(world, target)) return;
  world.queues.hits.push({ target, damage, player });
  combatSystem(world);
}

/** From `min` up to `max`, drawn from the world's own sequence, which a snapshot holds. */
export function randomBetween(world: World, min: number, max: number): number {
  requireNumbers({ min, max });
  return between(world.state.random, min, max);
}
