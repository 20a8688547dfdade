import type { BulletKind } from '../../content/schema/bullet.js';
import type { World } from '../../core/world.js';
import type { BulletStyle } from '../../game/profile/profile.js';
import { BADGE_SPRITES } from './badges.js';
import { EFFECT_SPRITES } from './bursts.js';
import { LIGHT_SPRITES } from './light/lighting.js';
import type { Pictures } from './pictures.js';
import { POWER_SPRITES } from './power/power.js';
import { WARNING_SPRITES } from './warnings.js';

/** A bullet's art in a style, or its usual art if it has none in that style. */
export function styledSprite(pictures: Pictures, { sprite }: BulletKind, style: BulletStyle): string {
  return pictures.names.includes(`${sprite}-${style}`) ? `${sprite}-${style}` : sprite;
}

/** Every sprite that drawing a world can call for. */
export function spritesOf({ content, tables, setup }: World, pictures: Pictures, style: BulletStyle): string[] {
  const accessory = setup.loadout.accessory ? [content.accessories[setup.loadout.accessory].sprite] : [];
  return [
    ...tables.sprites.names,
    ...tables.bullets.kinds.map((kind) => styledSprite(pictures, kind, style)),
    ...accessory,
    ...EFFECT_SPRITES,
    ...LIGHT_SPRITES,
    ...WARNING_SPRITES,
    ...BADGE_SPRITES,
    ...POWER_SPRITES,
  ];
}
