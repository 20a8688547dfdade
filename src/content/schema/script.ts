import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { angle, flag, fraction, list, name, number, period, pixels, SIDES, text, ticks, whole } from './fields.js';

const step = <Action extends string, Fields extends v.ObjectEntries>(action: Action, fields: Fields) =>
  v.strictObject({ do: v.literal(action), wait: v.optional(ticks, 0), ...fields });

const side = v.picklist(SIDES);
const speedFactor = number(0.1, 5);
const crowd = whole(1, LIMITS.actors);

export const stepSchema = v.variant('do', [
  step('spawn', {
    enemy: name,
    count: v.optional(whole(1, LIMITS.groupSize), 1),
    gap: v.optional(ticks, 0),
    from: v.optional(side, 'ahead'),
    /** Where along that side the first enters, and the last. With no `at`, each enters at random. */
    at: v.optional(fraction),
    to: v.optional(fraction),
    vee: v.optional(number(0, 100), 0),
    angle: v.optional(angle, 0),
    mirror: flag,
    drop: v.optional(name),
  }),
  step('stream', {
    enemies: list(name, 1, 24),
    from: v.optional(list(side, 1, 4), ['ahead']),
    every: whole(4, 36_000),
    floor: v.optional(whole(4, 36_000), 20),
    cap: v.optional(crowd, 24),
    maxCap: v.optional(crowd, 24),
    slowest: v.optional(speedFactor, 1),
    fastest: v.optional(speedFactor, 1),
    scatter: v.optional(number(0, 80), 0),
  }),
  step('calm', {}),
  step('formation', {
    rows: list(list(name, 1, 20), 1, 6),
    columns: v.optional(whole(1, 20), 15),
    top: v.optional(pixels, 70),
    speed: v.optional(number(0.05, 5), 0.35),
    /** The speed of the last survivor, as a multiple. */
    frenzy: v.optional(number(1, 20), 7),
    descent: v.optional(pixels, 16),
    faster: v.optional(fraction, 0),
    lower: v.optional(pixels, 0),
  }),
  step('cover', { enemy: name, count: whole(1, 8), y: pixels }),
  step('populate', {
    enemy: name,
    tile: v.pipe(v.string(), v.regex(/^[T1-9]$/, 'a tile to populate is T or 1 to 9')),
    /** Done again whenever the last objective falls. */
    renews: flag,
  }),
  step('pickup', { pickup: name, at: v.optional(fraction, 0.5) }),
  step('await', { until: v.picklist(['clear', 'formation', 'objectives']), limit: v.optional(period) }),
  step('notice', { text: text(80) }),
  step('hint', { topic: v.picklist(['move', 'fire', 'nova']) }),
  step('charge', {}),
  step('boss', { enemy: name, arena: v.optional(v.strictObject({ column: whole(0, 4096), row: whole(0, 4096) })) }),
  step('mark', {}),
  step('repeat', {}),
]);

export type Step = v.InferOutput<typeof stepSchema>;
export type StepOf<Action extends Step['do']> = Extract<Step, { do: Action }>;
