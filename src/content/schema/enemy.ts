import * as v from 'valibot';
import {
  FLIGHTS,
  flag,
  fraction,
  list,
  name,
  number,
  offset,
  period,
  pixels,
  points,
  spriteName,
  text,
  ticks,
  turn,
  whole,
} from './fields.js';

const health = number(0.1, 1_000_000);
const hatch = v.strictObject({ enemy: name, every: whole(10, 36_000), count: v.optional(whole(1, 12), 1) });

const partSchema = v.strictObject({
  enemy: name,
  x: offset,
  y: offset,
  /** Adds a second part, mirrored along this axis. */
  mirror: v.optional(v.picklist(['x', 'y'])),
  orbit: v.optional(turn, 0),
  sway: v.optional(pixels, 4),
});

const phaseSchema = v.strictObject({
  name: text(40),
  health,
  gun: name,
  patrol: v.optional(v.strictObject({ width: pixels, height: pixels, period }), { width: 0, height: 0, period: 600 }),
  flight: v.optional(v.picklist(FLIGHTS)),
  hatch: v.optional(hatch),
  parts: v.optional(list(partSchema, 0, 8), []),
});

export const enemySchema = v.strictObject({
  sprite: spriteName,
  scale: v.optional(number(0.25, 4), 1),
  opacity: v.optional(number(0.3, 1), 1),
  tint: v.optional(v.pipe(v.string(), v.regex(/^#[0-9a-fA-F]{6}$/, 'a tint is written "#rrggbb"')), '#ffffff'),
  /** The way that the art points, for an enemy that turns to face its course. */
  faces: v.optional(v.picklist(['down', 'left'])),
  spin: v.optional(turn, 0),
  radius: number(2, 200),
  health: v.optional(health, 1),
  points: v.optional(points, 100),
  speed: v.optional(number(0, 40), 0),
  gun: v.optional(name),
  role: v.optional(v.picklist(['foe', 'harmless', 'objective', 'cover']), 'foe'),
  drop: v.optional(name),
  splits: v.optional(v.strictObject({ into: name, count: whole(1, 8) })),
  /** A pattern fired once, as it dies. */
  farewell: v.optional(name),
  terrain: v.optional(v.picklist(['slide', 'bounce', 'explode']), 'slide'),
  falls: flag,
  hover: v.optional(v.strictObject({ depth: pixels, ticks })),
  swerve: v.optional(v.strictObject({ after: ticks, ticks, turn })),
  chase: v.optional(v.strictObject({ ticks, turn: number(0, 30) })),
  zigzag: v.optional(v.strictObject({ angle: number(0, 85), every: period })),
  weave: v.optional(v.strictObject({ width: pixels, period: whole(20, 3600) })),
  dash: v.optional(v.strictObject({ after: ticks, warning: whole(20, 600), boost: number(1, 10) })),
  blink: v.optional(v.strictObject({ every: whole(30, 3600), distance: pixels })),
  trap: v.optional(v.strictObject({ range: pixels })),
  armour: v.optional(v.strictObject({ open: period, closed: period })),
  hatch: v.optional(hatch),
  mend: v.optional(v.strictObject({ every: period, range: pixels, amount: health })),
  dive: v.optional(v.strictObject({ every: whole(60, 36_000), speed: number(1, 12) })),
  boss: v.optional(v.strictObject({ title: text(40), x: fraction, y: fraction, phases: list(phaseSchema, 1, 12) })),
});

export type EnemyKind = v.InferOutput<typeof enemySchema>;
export type BossKind = NonNullable<EnemyKind['boss']>;
export type Part = v.InferOutput<typeof partSchema>;
