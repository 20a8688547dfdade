import * as v from 'valibot';
import { LIMITS } from '../limits.js';

export const DIFFICULTIES = ['easy', 'normal', 'hard', 'brutal'] as const;
export type DifficultyName = (typeof DIFFICULTIES)[number];

export const FRONTS = ['ascent', 'intercept', 'siege', 'descent'] as const;
export type Front = (typeof FRONTS)[number];

export const FLIGHTS = ['free', 'rail', 'thrust'] as const;
export type Flight = (typeof FLIGHTS)[number];

export const SIDES = ['ahead', 'top', 'bottom', 'left', 'right'] as const;
export type EntrySide = (typeof SIDES)[number];

export const number = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
export const whole = (min: number, max: number) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
export const text = (longest: number) => v.pipe(v.string(), v.maxLength(longest));
export const list = <Item extends v.GenericSchema>(item: Item, min: number, max: number) =>
  v.pipe(v.array(item), v.minLength(min), v.maxLength(max));

export const name = v.pipe(text(48), v.regex(/^[a-z][a-z0-9-]*$/, 'a name is lower-case letters, digits and hyphens'));
export const spriteName = v.pipe(text(80), v.regex(/^[\w-]+(#[\w -]+)?$/, 'a sprite is named "file" or "file#tag"'));
export const ticks = whole(0, LIMITS.runTicks);
export const period = whole(1, LIMITS.runTicks);
export const pixels = number(0, 4000);
export const offset = number(-4000, 4000);
export const angle = number(-720, 720);
export const turn = number(-30, 30);
export const fraction = number(0, 1);
export const points = whole(0, 1_000_000);
export const flag = v.optional(v.boolean(), false);

export const named = <Item extends v.GenericSchema>(item: Item, most: number = LIMITS.definitions) =>
  v.pipe(v.record(name, item), v.maxEntries(most));
