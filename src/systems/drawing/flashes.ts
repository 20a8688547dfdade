import { hasComponent } from 'bitecs';
import type { World } from '../../core/world.js';
import type { EntityView } from './scene.js';
import { chargeOf } from './warnings.js';

const FLASH_TICKS = 3;
/** Up to this radius, a body is its own gun, and blinks whole as it warns. */
const SMALL = 22;
/** A flash on something larger would be a large-area flash, so it only shudders. */
const LARGEST_FLASHING = 45;
/** Ticks from one hit's flash to the next, so that steady fire does not bleach its target. */
const FLASH_GAP = { small: 12, other: 24 };

/** Whether an entity is brightened, for a hit or a warning, and whether it shudders. It notes each hit's flash in `view`. */
export function flashOf<Texture>(
  world: World,
  entity: number,
  view: EntityView<Texture>,
): { bright: boolean; shudders: boolean } {
  const { Look, Health, Hitbox } = world.components;
  const { tick } = world.state;
  const radius = hasComponent(world, entity, Hitbox) ? Hitbox.radius[entity] : 0;
  const [isSmall, isLarge] = [radius <= SMALL, radius > LARGEST_FLASHING];
  const hurt = hasComponent(world, entity, Health) && tick - Health.hurtAt[entity] <= FLASH_TICKS;
  // After a rewind, the last flash may lie ahead.
  if (hurt && Math.abs(tick - view.flashedAt) >= FLASH_GAP[isSmall ? 'small' : 'other']) view.flashedAt = tick;
  const flashes = hurt && !isLarge && Math.abs(tick - view.flashedAt) < FLASH_TICKS;
  // A larger body's gun warns at its muzzle. The body lights up only if it is itself about to strike.
  const warns = Look.warnsUntil[entity] > tick && (isSmall || chargeOf(world, entity) === undefined);
  return { bright: flashes || (warns && (isLarge || tick % 10 < 5)), shudders: hurt && !isSmall };
}
