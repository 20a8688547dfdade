import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { enemySchema } from './enemy.js';
import {
  FLIGHTS,
  FRONTS,
  flag,
  fraction,
  list,
  name,
  named,
  number,
  period,
  pixels,
  points,
  text,
  ticks,
  whole,
} from './fields.js';
import { patternSchema } from './pattern.js';
import { stepSchema } from './script.js';

export const STAGE_FORMAT = 'starwake-stage';
export const STAGE_VERSION = 1;

const questSchema = v.strictObject({
  type: v.picklist(['chain', 'grazes', 'kills', 'gems', 'parts', 'hits', 'par']),
  goal: points,
  xp: v.optional(points, 100),
});

const pressureSchema = v.strictObject({
  /** The level rises each time this many ticks pass, and each time this many points are scored. */
  ticks: v.optional(period),
  points: v.optional(whole(1, 1_000_000)),
  sooner: v.optional(number(0, 600), 0),
  more: v.optional(number(0, 20), 0),
  faster: v.optional(fraction, 0),
  fastest: v.optional(number(1, 5), 2),
  fiercer: v.optional(fraction, 0),
});

const supplySchema = v.strictObject({
  pickups: list(name, 1, 16),
  every: whole(30, LIMITS.runTicks),
  /** The wait while a player is on the last hull point. */
  urgent: v.optional(whole(30, LIMITS.runTicks)),
  /** The wait starts only when the last one is gone. */
  single: flag,
});

export const stageSchema = v.strictObject({
  $schema: v.optional(text(400)),
  format: v.literal(STAGE_FORMAT),
  version: v.literal(STAGE_VERSION),
  id: name,
  name: v.pipe(text(60), v.minLength(1)),
  briefing: v.optional(list(text(160), 0, 2), []),
  /** Only a label: it files the stage's scores. */
  front: v.optional(v.picklist(FRONTS), 'ascent'),
  place: v.optional(name, 'dawn'),
  music: v.optional(name, 'ascent'),
  field: v.optional(v.strictObject({ width: whole(320, 1920), height: whole(320, 1920) }), { width: 540, height: 720 }),
  heading: v.optional(v.picklist(['up', 'right']), 'up'),
  flight: v.optional(v.picklist(FLIGHTS), 'free'),
  gravity: v.optional(fraction, 0),
  map: v.optional(v.strictObject({ tile: v.optional(whole(32, 128), 40), rows: list(text(4096), 1, 4096) })),
  shield: v.optional(
    v.strictObject({ max: whole(1, 1000), perPoint: whole(1, 100), regain: number(0, 100), every: period }),
  ),
  loadout: v.optional(v.strictObject({ weapon: name, level: whole(1, 3) }), { weapon: 'basic', level: 1 }),
  timeLimit: v.optional(period, LIMITS.runTicks),
  fireMargin: v.optional(pixels, 30),
  sharedFire: v.optional(
    v.strictObject({ cooldown: ticks, shots: whole(1, 1000), more: v.optional(number(0, 20), 0) }),
  ),
  pressure: v.optional(pressureSchema, {}),
  supplies: v.optional(list(supplySchema, 0, 8), []),
  quests: v.optional(list(questSchema, 0, 2), []),
  capacity: v.optional(v.strictObject({ bullets: whole(16, LIMITS.bullets), actors: whole(16, LIMITS.actors) }), {
    bullets: 1500,
    actors: 200,
  }),
  enemies: v.optional(named(enemySchema), {}),
  patterns: v.optional(named(patternSchema), {}),
  script: list(stepSchema, 1, LIMITS.scriptSteps),
});

export type Stage = v.InferOutput<typeof stageSchema>;
export type StageFile = v.InferInput<typeof stageSchema>;
export type Quest = v.InferOutput<typeof questSchema>;
