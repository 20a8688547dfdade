import { hasComponent } from 'bitecs';
import { attach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { clamp } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { distanceBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { flyingPlayers } from '../player/ships.js';

/** A ship that only passes by is not warned. */
const WARNING_AFTER = 10;

/** Counts how long each ship has kept within point-blank range of a boss's body, where it would silence the guns. */
export function huggingSystem(world: World): void {
  const { Hugging, Boss, Hitbox, Owner } = world.components;
  const { hugPatience, pointBlank } = world.content.tuning;
  if (hugPatience === undefined) return;
  const bosses = query(world, [Boss, Hitbox]);
  for (const ship of flyingPlayers(world)) {
    const isClose = bosses.some((boss) => distanceBetween(world, ship, boss) < Hitbox.radius[boss] + pointBlank);
    if (!hasComponent(world, ship, Hugging)) attach(world, ship, Hugging);
    // It runs down no faster than it ran up, so that stepping out for a moment does not start it afresh.
    Hugging.ticks[ship] = clamp(Hugging.ticks[ship] + (isClose ? 1 : -1), 0, hugPatience);
    if (isClose && Hugging.ticks[ship] === WARNING_AFTER)
      emitAt(world, 'hug-warning', ship, { player: Owner.player[ship] });
  }
}

/** Whether a ship has hugged a boss for so long that it can be fired at from point-blank range. */
export function hasOverstayed(world: World, ship: number): boolean {
  const { Hugging } = world.components;
  return hasComponent(world, ship, Hugging) && Hugging.ticks[ship] === world.content.tuning.hugPatience;
}
