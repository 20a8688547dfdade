import * as v from 'valibot';
import { about, flag, fraction, name, number, period, pixels, spriteName, whole } from './fields.js';

export const HUES = ['red', 'orange', 'yellow', 'green', 'blue', 'violet', 'pink', 'white'] as const;
export type Hue = (typeof HUES)[number];

export const bulletSchema = v.strictObject({
  sprite: spriteName,
  radius: about('Of its hitbox, in pixels.', number(1, 40)),
  hue: about('With none, it has the colours of its sprite.', v.optional(v.picklist(HUES))),
  size: about('Multiplies its art and its hitbox.', v.optional(number(0.5, 6), 1)),
  pointed: about('Drawn turned the way it flies.', flag),
  pierces: flag,
  blast: v.optional(pixels),
  burst: v.optional(
    v.strictObject({ into: name, count: whole(1, 16), share: fraction, speed: number(1, 40), ticks: period }),
  ),
});

export type BulletKind = v.InferOutput<typeof bulletSchema>;
