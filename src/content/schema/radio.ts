import * as v from 'valibot';
import { about, colour, nameIn, spriteName, step, text, whole } from './fields.js';

export const speakerSchema = v.strictObject({
  name: text(24),
  portrait: spriteName,
  colour: v.optional(colour, '#9fd8ff'),
});

export const radioStep = step('radio', {
  speaker: nameIn('speakers'),
  text: text(120),
  ticks: about('How long it shows. By default, long enough to read.', v.optional(whole(30, 1200))),
});

export type Speaker = v.InferOutput<typeof speakerSchema>;
