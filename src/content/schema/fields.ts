import * as v from 'valibot';
import { quote } from '../errors.js';
import { LIMITS } from '../limits.js';

export const DIFFICULTIES = ['easy', 'normal', 'hard', 'brutal'] as const;
export type DifficultyName = (typeof DIFFICULTIES)[number];

export const FRONTS = ['ascent', 'intercept', 'siege', 'descent'] as const;
export type Front = (typeof FRONTS)[number];

export const FLIGHTS = ['free', 'rail', 'thrust'] as const;
export type Flight = (typeof FLIGHTS)[number];

export const HEADINGS = ['up', 'right'] as const;
export type Heading = (typeof HEADINGS)[number];

export const SIDES = ['ahead', 'top', 'bottom', 'left', 'right'] as const;
export type EntrySide = (typeof SIDES)[number];

/** JavaScript gives these a meaning in every object. */
export const RESERVED_NAMES = ['constructor', 'prototype', '__proto__'];

const mustBe =
  (what: string) =>
  ({ input }: v.BaseIssue<unknown>): string =>
    `must be ${what}, not ${quote(input)}`;

export function number(min: number, max: number) {
  const message = mustBe(`a number from ${min} to ${max}`);
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
}

export function whole(min: number, max: number) {
  const message = mustBe(`a whole number from ${min} to ${max}`);
  return v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message));
}

export const text = (longest: number) =>
  v.pipe(v.string(), v.maxLength(longest, `longer than the limit of ${longest} characters`));

export function list<Item extends v.GenericSchema>(item: Item, min: number, max: number) {
  const message = ({ received }: v.BaseIssue<unknown>): string => `must have ${min} to ${max} items, not ${received}`;
  return v.pipe(v.array(item), v.minLength(min, message), v.maxLength(max, message));
}

export const written = (form: RegExp, what: string) => v.regex<string, ReturnType<typeof mustBe>>(form, mustBe(what));

/** Gives a field the description that editors show. */
export const about = <Schema extends v.GenericSchema>(description: string, schema: Schema): Schema =>
  v.pipe(schema, v.description(description)) as v.GenericSchema as Schema;

/** The name of something being defined. */
export const name = v.pipe(
  text(48),
  written(/^[a-z][a-z0-9-]*$/, 'lower-case letters, digits and hyphens, starting with a letter'),
  v.notValues(RESERVED_NAMES, ({ received }) => `${received} is reserved: choose another name`),
);

export type NameList =
  | 'enemies'
  | 'patterns'
  | 'bullets'
  | 'weapons'
  | 'pickups'
  | 'sprites'
  | 'places'
  | 'pictures'
  | 'tracks'
  | 'paths'
  | 'speakers';

/** A name that is looked up later. Any spelling passes here, so that the look-up can suggest the nearest. */
export const nameIn = (names: NameList) => v.pipe(text(80), v.metadata({ names }));

export const spriteName = nameIn('sprites');
export const ticks = whole(0, LIMITS.runTicks);
export const period = whole(1, LIMITS.runTicks);
export const pixels = number(0, 4000);
export const offset = number(-4000, 4000);
export const angle = number(-720, 720);
export const turn = number(-30, 30);
export const fraction = number(0, 1);
export const points = whole(0, 1_000_000);
export const colour = v.pipe(v.string(), written(/^#[0-9a-fA-F]{6}$/, 'a colour written "#rrggbb"'));
/** A character that marks places on the map. */
export const mark = v.pipe(v.string(), written(/^[T1-9a-z]$/, 'one of T, 1 to 9 and a to z'));
export const flag = v.optional(v.boolean(), false);

export const named = <Item extends v.GenericSchema>(
  item: Item,
  most: number = LIMITS.definitions,
): v.GenericSchema<Record<string, v.InferInput<Item>>, Record<string, v.InferOutput<Item>>> =>
  v.pipe(v.record(name, item), v.maxEntries(most, `more than the limit of ${most} definitions`));

/** One kind of step in a stage's script. */
export const step = <Action extends string, Fields extends v.ObjectEntries>(action: Action, fields: Fields) =>
  v.strictObject({
    do: v.literal(action),
    wait: about('Ticks to wait before this step: 60 is a second.', v.optional(ticks, 0)),
    ...fields,
  });
