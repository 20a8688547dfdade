import * as v from 'valibot';
import { ARRANGEMENTS } from '../../../content/schema/music.js';
import { KEY_NAME } from './key.js';
import { between, decibels, role } from './schema.js';

const text = v.string();
const room = between(0.2, 5);
const voicing = { transpose: v.optional(between(-36, 36), 0), level: v.optional(decibels, 0) };
const figure = v.pipe(text, v.regex(/^[^ :]+(:[1-9]\d*)?( [^ :]+(:[1-9]\d*)?)*$/));

const PartSchema = v.strictObject({ pattern: text, ...voicing });

const GrooveSchema = v.record(text, v.pipe(text, v.regex(/^[Xxo.|-]+$/)));

const PartOrNameSchema = v.union([
  PartSchema,
  v.pipe(
    text,
    v.transform((pattern) => ({ pattern, transpose: 0, level: 0 })),
  ),
]);

const SectionSchema = v.strictObject({
  chords: text,
  play: v.record(text, PartOrNameSchema),
  drums: v.optional(text),
  fill: v.optional(text),
  crash: v.optional(v.boolean(), false),
});

/** Whatever it leaves out stays as the score has it. */
export const ArrangementPlanSchema = v.partial(
  v.strictObject({
    loudness: between(-12, 0),
    room,
    keep: v.record(role, v.strictObject({ instrument: v.optional(text), ...voicing })),
    add: v.record(text, v.strictObject({ figure, ...voicing })),
    drums: GrooveSchema,
    fill: GrooveSchema,
    crash: v.boolean(),
  }),
);

export const ScoreSchema = v.strictObject({
  title: text,
  key: v.pipe(text, v.regex(KEY_NAME, 'must be a key, such as "D major" or "F sharp dorian"')),
  bpm: between(40, 240),
  stepsPerBar: v.optional(v.pipe(between(4, 32), v.integer()), 16),
  swing: v.optional(between(0, 0.5), 0),
  room,
  order: v.pipe(v.array(text), v.nonEmpty()),
  sections: v.record(text, SectionSchema),
  patterns: v.record(text, v.pipe(v.array(text), v.nonEmpty())),
  grooves: v.record(text, GrooveSchema),
  arrangements: v.optional(v.record(v.picklist(ARRANGEMENTS), ArrangementPlanSchema), {}),
});

export type Part = v.InferOutput<typeof PartSchema>;
export type Groove = v.InferOutput<typeof GrooveSchema>;
export type Section = v.InferOutput<typeof SectionSchema>;
export type ArrangementPlan = v.InferOutput<typeof ArrangementPlanSchema>;
export type Score = v.InferOutput<typeof ScoreSchema>;
