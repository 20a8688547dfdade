import { attach, detach } from '../core/attach.js';
import { between } from '../core/random.js';
import type { World } from '../core/world.js';

export const FIRST_SHOT_TICKS = 20;

export function attachGun(world: World, entity: number, name: string, delay = FIRST_SHOT_TICKS): void {
  const { Gun, Volley, Cooldown } = world.components;
  const pattern = world.tables.patterns.idOf(name);
  attach(world, entity, Gun, { pattern });
  detach(world, entity, Volley);
  attach(world, entity, Cooldown, {
    ticks: delay + between(world.state.random, 0, world.tables.patterns.kinds[pattern].jitter),
  });
}
