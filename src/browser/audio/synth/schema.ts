import * as v from 'valibot';

export const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const whole = (min: number, max: number) => v.pipe(between(min, max), v.integer());
const unit = between(0, 1);
const seconds = between(0, 8);
const duration = between(0.001, 8);
const hertz = between(10, 18_000);
export const decibels = between(-60, 12);
const text = v.string();
const wobble = v.strictObject({ hz: between(0.1, 200), depth: between(0, 24) });

const layerFields = {
  wave: v.picklist(['sine', 'triangle', 'saw', 'square', 'pulse', 'noise']),
  hz: v.optional(hertz),
  transpose: v.optional(between(-48, 48), 0),
  gain: v.optional(between(0, 4), 1),
  pan: v.optional(between(-1, 1), 0),
  at: v.optional(seconds, 0),
  attack: v.optional(duration, 0.002),
  decay: duration,
  sustain: v.optional(unit, 0),
  hold: v.optional(seconds),
  release: v.optional(duration, 0.03),
  unison: v.optional(whole(1, 7), 1),
  detune: v.optional(between(0, 100), 0),
  drive: v.optional(between(0, 20), 0),
  bend: v.optional(v.strictObject({ from: between(-72, 72), time: duration })),
  vibrato: v.optional(wobble),
  tremolo: v.optional(v.strictObject({ ...wobble.entries, depth: unit })),
  fm: v.optional(v.strictObject({ ratio: between(0.1, 20), index: between(0, 12), decay: duration })),
  filter: v.optional(
    v.strictObject({
      type: v.optional(v.picklist(['low', 'band', 'high']), 'low'),
      hz: hertz,
      from: v.optional(hertz),
      time: v.optional(duration, 0.2),
      q: v.optional(between(0.3, 12), 0.7),
    }),
  ),
};

const LayerSchema = v.strictObject(layerFields);

export const role = v.picklist(['melody', 'counter', 'chords', 'arpeggio', 'bass', 'drum']);

export const InstrumentSchema = v.strictObject({
  role,
  level: decibels,
  lowest: v.optional(text, 'C4'),
  pan: v.optional(between(-1, 1), 0),
  reverb: v.optional(unit, 0),
  echo: v.optional(unit, 0),
  pump: v.optional(unit, 0),
  layers: v.pipe(v.array(LayerSchema), v.nonEmpty()),
});

const RecipeLayerSchema = v.strictObject({
  ...layerFields,
  notes: v.optional(text, 'A4'),
  step: v.optional(seconds, 0),
  level: v.optional(whole(1, 3), 1),
});

export const TOP_PRIORITY = 4;

export const RecipeSchema = v.strictObject({
  peak: between(-60, -5),
  own: v.optional(v.boolean(), false),
  vary: v.optional(between(0, 6), 0),
  voices: v.optional(whole(1, 8), 2),
  drive: v.optional(between(0, 8), 0),
  gap: v.optional(whole(1, 120), 1),
  priority: v.optional(whole(0, TOP_PRIORITY), 0),
  duck: v.optional(between(0, 12), 0),
  cuts: v.optional(text),
  held: v.optional(v.strictObject({ start: text, stop: text })),
  reverb: v.optional(unit, 0),
  layers: v.pipe(v.array(RecipeLayerSchema), v.nonEmpty()),
});

export type Layer = v.InferOutput<typeof LayerSchema>;
export type Instrument = v.InferOutput<typeof InstrumentSchema>;
export type Instruments = Record<string, Instrument>;
export type Recipe = v.InferOutput<typeof RecipeSchema>;
