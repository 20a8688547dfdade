import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import {
  angle,
  DIFFICULTIES,
  flag,
  list,
  name,
  number,
  offset,
  period,
  pixels,
  SIDES,
  ticks,
  turn,
  whole,
} from './fields.js';

const speed = number(0.1, 40);

const timing = {
  at: v.optional(ticks, 0),
  repeat: v.optional(whole(1, 600), 1),
  every: v.optional(period, 6),
  difficulty: v.optional(v.picklist(DIFFICULTIES), 'easy'),
};

const aiming = {
  aim: v.optional(v.picklist(['player', 'ahead', 'random']), 'ahead'),
  angle: v.optional(angle, 0),
  /** Added at each repeat: a ring that turns is a spiral. */
  turn: v.optional(angle, 0),
  /** Every other volley is the mirror image. */
  alternate: flag,
  x: v.optional(offset, 0),
  y: v.optional(offset, 0),
};

const flight = {
  bullet: v.optional(name, 'orb'),
  speed: v.optional(speed, 3),
  faster: v.optional(number(-2, 2), 0),
  curve: v.optional(v.strictObject({ turn, ticks: period })),
  accelerate: v.optional(v.strictObject({ by: number(0.001, 2), to: speed })),
  home: v.optional(v.strictObject({ turn: number(0, 30), ticks: period })),
  split: v.optional(v.strictObject({ after: period, into: name })),
};

const count = v.optional(whole(1, LIMITS.groupSize), 1);
const spread = v.optional(number(0, 360), 0);

const emitterSchema = v.variant('shape', [
  v.strictObject({ shape: v.literal('fan'), ...timing, ...aiming, ...flight, count, spread }),
  v.strictObject({ shape: v.literal('ring'), ...timing, ...aiming, ...flight, count }),
  v.strictObject({
    shape: v.literal('wall'),
    ...timing,
    ...flight,
    from: v.optional(v.picklist(SIDES), 'ahead'),
    spacing: v.optional(number(12, 400), 22),
    gap: v.optional(pixels, 110),
    /** How far the gap may lie from the player, so that it can always be reached. */
    stray: v.optional(pixels, 120),
  }),
  v.strictObject({
    shape: v.literal('beam'),
    ...timing,
    ...aiming,
    count,
    spread,
    warning: v.optional(whole(20, 600), 55),
    ticks: v.optional(period, 40),
    width: v.optional(number(4, 200), 20),
    sweep: v.optional(turn, 0),
  }),
]);

export const patternSchema = v.strictObject({
  cooldown: v.optional(period, 90),
  jitter: v.optional(ticks, 0),
  warning: v.optional(ticks, 0),
  /** Also waits for the stage's shared cooldown. */
  paced: flag,
  emitters: list(emitterSchema, 1, 16),
});

export type Pattern = v.InferOutput<typeof patternSchema>;
export type Emitter = v.InferOutput<typeof emitterSchema>;
export type EmitterOf<Shape extends Emitter['shape']> = Extract<Emitter, { shape: Shape }>;
export type BulletEmitter = Exclude<Emitter, { shape: 'beam' }>;

/** Ticks from a volley's start to its last shot. */
export function volleyLength(pattern: Pattern): number {
  let last = 0;
  for (const { at, repeat, every } of pattern.emitters) last = Math.max(last, at + (repeat - 1) * every);
  return pattern.warning + last;
}
