import * as v from 'valibot';
import { about, flag, fraction, name, nameIn, number, period, pixels, spriteName, whole } from './fields.js';

export const HUES = ['red', 'orange', 'yellow', 'green', 'blue', 'violet', 'pink', 'white'] as const;
export type Hue = (typeof HUES)[number];

export const DEFAULT_BULLET = 'orb';
export const SMALLEST_SIZE = 0.5;
export const LARGEST_SIZE = 6;

const hue = about('With none, it has the colours of its sprite.', v.optional(v.picklist(HUES)));
const size = about('Multiplies its art and its hitbox.', number(SMALLEST_SIZE, LARGEST_SIZE));

export const bulletSchema = v.strictObject({
  sprite: spriteName,
  radius: about('Of its hitbox, in pixels.', number(1, 40)),
  hue,
  size: v.optional(size, 1),
  pointed: about('Drawn turned the way it flies.', flag),
  impact: about(
    'The look and sound of its hits: the name of a weapon, or of a ship for its wingmen.',
    v.optional(name),
  ),
  pierces: flag,
  blast: v.optional(pixels),
  seeks: about("Degrees a tick that a player's shot turns towards an enemy.", v.optional(number(0, 30))),
  burst: v.optional(
    v.strictObject({ into: name, count: whole(1, 16), share: fraction, speed: number(1, 40), ticks: period }),
  ),
});

export type BulletKind = v.InferOutput<typeof bulletSchema>;

/** How an emitter or a script chooses the look of its bullets. */
export const styleFields = { bullet: v.optional(nameIn('bullets')), hue, size: v.optional(size) };

export interface Style {
  bullet?: string;
  hue?: Hue;
  size?: number;
}
