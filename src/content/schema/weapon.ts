import * as v from 'valibot';
import { angle, flag, fraction, list, name, number, offset, period, pixels, spriteName, text } from './fields.js';

export const MOST_WINGMEN = 4;

const weaponLevelSchema = v.strictObject({
  bullet: name,
  cooldown: period,
  damage: number(0, 10_000),
  speed: number(1, 60),
  range: v.optional(pixels, 1200),
  /** Each barrel is its offset to the side, then its angle. */
  barrels: list(v.strictTuple([offset, angle]), 1, 16),
  /** The share of those offsets and angles that is left under focus. */
  focus: v.optional(fraction, 1),
  /** Each barrel holds a ray as thick as the bullet, which grows at `speed` and hurts after each `cooldown`. */
  held: flag,
});

export const weaponSchema = v.strictObject({ title: text(24), levels: list(weaponLevelSchema, 3, 3) });

export const wingmenSchema = v.strictObject({
  sprite: spriteName,
  formation: v.picklist(['trail', 'flank', 'orbit']),
  spacing: number(10, 200),
  /** Stops the enemy bullets that come within this radius. */
  blocks: v.optional(number(1, 60)),
  gun: v.omit(weaponLevelSchema, ['held']),
});

export type Weapon = v.InferOutput<typeof weaponSchema>;
export type Wingmen = v.InferOutput<typeof wingmenSchema>;
export type PlayerGun = Wingmen['gun'];
