import type { Components } from '../components/index.js';
import { attach } from '../core/attach.js';
import type { World } from '../core/world.js';

/** A tick so far back that nothing still shows it. */
export const LONG_AGO = -1000;

type LookValues = Partial<Record<keyof Components['Look'], number>>;

export function attachLook(world: World, entity: number, sprite: string, values: LookValues): void {
  const defaults = {
    sprite: world.tables.sprites.idOf(sprite),
    scale: 1,
    opacity: 1,
    tint: 0xffffff,
    firedAt: LONG_AGO,
  };
  attach(world, entity, world.components.Look, { ...defaults, ...values });
}

/** A colour written "#rrggbb", as a number. */
export function tintOf(colour: string): number {
  return Number.parseInt(colour.slice(1), 16);
}
