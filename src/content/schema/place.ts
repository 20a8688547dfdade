import * as v from 'valibot';
import { colour } from './fields.js';

export const placeSchema = v.strictObject({
  accent: v.optional(colour),
});
