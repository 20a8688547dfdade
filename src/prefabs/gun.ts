import { attach, detach } from '../core/attach.js';
import { emitAt } from '../core/events.js';
import { between } from '../core/random.js';
import type { World } from '../core/world.js';
import { stopThreads } from './thread.js';

export const FIRST_SHOT_TICKS = 20;

export function attachGun(world: World, entity: number, name: string, delay = FIRST_SHOT_TICKS): void {
  const { Gun, Cooldown } = world.components;
  const pattern = world.tables.patterns.idOf(name);
  attach(world, entity, Gun, { pattern });
  endVolley(world, entity);
  attach(world, entity, Cooldown, {
    ticks: delay + between(world.state.random, 0, world.tables.patterns.kinds[pattern].jitter),
  });
}

export function endVolley(world: World, gun: number): void {
  detach(world, gun, world.components.Volley);
  stopThreads(world, gun);
}

/** Plays a gun's firing animation and its sound. */
export function showShot(world: World, gun: number): void {
  world.components.Look.firedAt[gun] = world.state.tick;
  emitAt(world, 'enemy-shot', gun);
}
