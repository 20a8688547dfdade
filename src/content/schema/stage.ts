import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { bulletSchema } from './bullet.js';
import { enemySchema } from './enemy.js';
import {
  about,
  FLIGHTS,
  FRONTS,
  flag,
  fraction,
  HEADINGS,
  list,
  name,
  named,
  nameIn,
  number,
  period,
  pixels,
  points,
  text,
  ticks,
  whole,
} from './fields.js';
import { pathSchema } from './path.js';
import { patternSchema } from './pattern.js';
import { placeSchema } from './place.js';
import { speakerSchema } from './radio.js';
import { openingScene } from './scene.js';
import { stepSchema } from './script.js';
import { MOST_WINGMEN } from './weapon.js';

export const STAGE_FORMAT = 'starwake-stage';
export const STAGE_VERSION = 2;

const questSchema = v.strictObject({
  type: v.picklist(['chain', 'grazes', 'kills', 'gems', 'parts', 'hits', 'par']),
  goal: about('The least to reach; for "hits" and "par" (in seconds), the most.', points),
  xp: v.optional(points, 100),
});

const pressureSchema = v.strictObject({
  ticks: about('The level rises each time this many ticks pass.', v.optional(period)),
  points: about('The level rises each time this many points are scored.', v.optional(whole(1, 1_000_000))),
  sooner: about('Ticks a level off the wait of a stream.', v.optional(number(0, 600), 0)),
  more: about('Enemies a level on the cap of a stream.', v.optional(number(0, 20), 0)),
  faster: about('Share of enemy speed added a level.', v.optional(fraction, 0)),
  fastest: about('The most that speed is multiplied by.', v.optional(number(1, 5), 2)),
  fiercer: about('Share of fire rate added a level.', v.optional(fraction, 0)),
});

const supplySchema = v.strictObject({
  pickups: list(nameIn('pickups'), 1, 16),
  every: whole(30, LIMITS.runTicks),
  urgent: about('The wait while a player is on the last hull point.', v.optional(whole(30, LIMITS.runTicks))),
  single: about('The wait starts only when the last one is gone.', flag),
});

export const MATERIALS = ['rock', 'hull', 'ice'] as const;
export type Material = (typeof MATERIALS)[number];

const mapSchema = v.strictObject({
  tile: v.optional(whole(32, 128), 40),
  material: v.optional(v.picklist(MATERIALS), 'rock'),
  hurts: about('Touching any wall but a platform costs a hull point.', flag),
  rows: about(
    'One character a tile: # ground, = platform, X boundary, R rock, H hull, I ice, ^ hazard, : floor, S start; T, 1-9 and a-z marks.',
    list(text(4096), 1, 4096),
  ),
});

export const stageSchema = v.strictObject({
  $schema: v.optional(text(400)),
  format: v.literal(STAGE_FORMAT),
  version: about('Version 2 only adds fields, so version 1 reads as it is.', whole(1, STAGE_VERSION)),
  id: name,
  name: v.pipe(text(60), v.minLength(1, 'must not be empty')),
  author: v.optional(text(60)),
  briefing: v.optional(list(text(160), 0, 2), []),
  front: about('Only a label: the briefing shows it.', v.optional(v.picklist(FRONTS), 'ascent')),
  ...openingScene,
  field: v.optional(v.strictObject({ width: whole(320, 1920), height: whole(320, 1920) }), { width: 540, height: 720 }),
  heading: about('The way that ships point.', v.optional(v.picklist(HEADINGS), 'up')),
  flight: about('"rail" moves sideways only; "thrust" needs gravity.', v.optional(v.picklist(FLIGHTS), 'free')),
  gravity: about('Pixels a tick gained each tick.', v.optional(fraction, 0)),
  map: about('Terrain.', v.optional(mapSchema)),
  shield: about(
    'Stands for the hull: one hull point is worth `perPoint`.',
    v.optional(v.strictObject({ max: whole(1, 1000), perPoint: whole(1, 100), regain: number(0, 100), every: period })),
  ),
  loadout: v.optional(
    v.strictObject({ weapon: nameIn('weapons'), level: whole(1, 3), wingmen: v.optional(whole(0, MOST_WINGMEN), 0) }),
    { weapon: 'basic', level: 1 },
  ),
  timeLimit: about('The stage fails after this many ticks.', v.optional(period, LIMITS.runTicks)),
  fireMargin: about('How far inside the view an enemy must be to fire.', v.optional(pixels, 30)),
  shotMargin: about('How far an enemy must come in from ahead before shots can hit it.', v.optional(number(0, 120), 0)),
  sharedFire: about(
    'One cooldown, and a cap on shots in flight, for all "paced" patterns.',
    v.optional(v.strictObject({ cooldown: ticks, shots: whole(1, 1000), more: v.optional(number(0, 20), 0) })),
  ),
  pressure: about('How the stage grows harder.', v.optional(pressureSchema, {})),
  supplies: about('Pickups that come at intervals.', v.optional(list(supplySchema, 0, 8), [])),
  quests: v.optional(list(questSchema, 0, 2), []),
  capacity: about(
    'The most alive at once. A spawn past it is skipped.',
    v.optional(v.strictObject({ bullets: whole(16, LIMITS.bullets), actors: whole(16, LIMITS.actors) }), {
      bullets: 1500,
      actors: 200,
    }),
  ),
  enemies: v.optional(named(enemySchema), {}),
  patterns: v.optional(named(patternSchema), {}),
  bullets: v.optional(named(bulletSchema), {}),
  paths: v.optional(named(pathSchema), {}),
  speakers: v.optional(named(speakerSchema), {}),
  places: v.optional(named(placeSchema), {}),
  script: about('Steps, played in order.', list(stepSchema, 1, LIMITS.scriptSteps)),
});

export type Stage = v.InferOutput<typeof stageSchema>;
export type StageFile = v.InferInput<typeof stageSchema>;
export type Quest = v.InferOutput<typeof questSchema>;
