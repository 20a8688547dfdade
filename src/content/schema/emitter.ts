import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { DEFAULT_BULLET, styleFields } from './bullet.js';
import { scriptSchema } from './bullet-script.js';
import {
  about,
  angle,
  DIFFICULTIES,
  flag,
  nameIn,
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
  at: about('Ticks into the volley.', v.optional(ticks, 0)),
  repeat: about('Times that it fires in a volley.', v.optional(whole(1, 600), 1)),
  every: about('Ticks between repeats.', v.optional(period, 6)),
  difficulty: about('The lowest difficulty on which it fires.', v.optional(v.picklist(DIFFICULTIES), 'easy')),
};

const aiming = {
  aim: v.optional(v.picklist(['player', 'ahead', 'random']), 'ahead'),
  angle: about('Degrees clockwise from the aim.', v.optional(angle, 0)),
  turn: about('Degrees added at each repeat: a ring that turns is a spiral.', v.optional(angle, 0)),
  alternate: about('Every other volley is the mirror image.', flag),
  x: v.optional(offset, 0),
  y: v.optional(offset, 0),
};

const flight = {
  ...styleFields,
  bullet: v.optional(nameIn('bullets'), DEFAULT_BULLET),
  speed: about('Pixels a tick.', v.optional(speed, 3)),
  faster: about('Speed added at each repeat.', v.optional(number(-2, 2), 0)),
  curve: about('Bends by `turn` degrees a tick.', v.optional(v.strictObject({ turn, ticks: period }))),
  accelerate: about(
    'Changes speed `by` this much a tick, `to` that speed.',
    v.optional(v.strictObject({ by: number(0.001, 2), to: speed })),
  ),
  home: about('Turns towards the nearest player.', v.optional(v.strictObject({ turn: number(0, 30), ticks: period }))),
  split: about(
    'Turns into another pattern, fired once.',
    v.optional(v.strictObject({ after: period, into: nameIn('patterns') })),
  ),
  script: about('What each bullet does.', v.optional(scriptSchema)),
};

const count = about('How many at each repeat.', v.optional(whole(1, LIMITS.groupSize), 1));
const spread = about('Degrees from the first to the last.', v.optional(number(0, 360), 0));

export const emitterSchema = v.variant('shape', [
  v.strictObject({ shape: v.literal('fan'), ...timing, ...aiming, ...flight, count, spread }),
  v.strictObject({ shape: v.literal('ring'), ...timing, ...aiming, ...flight, count }),
  v.strictObject({
    shape: v.literal('wall'),
    ...timing,
    ...flight,
    from: v.optional(v.picklist(SIDES), 'ahead'),
    spacing: about('Pixels between bullets.', v.optional(number(12, 400), 22)),
    gap: about('The width of the way through.', v.optional(pixels, 110)),
    stray: about('How far the gap may lie from the player.', v.optional(pixels, 120)),
  }),
  v.strictObject({
    shape: v.literal('beam'),
    ...timing,
    ...aiming,
    count,
    spread,
    warning: about('Ticks as a harmless line.', v.optional(whole(20, 600), 55)),
    ticks: about('How long it burns.', v.optional(period, 40)),
    width: v.optional(number(4, 200), 20),
    sweep: about('Degrees a tick while it burns.', v.optional(turn, 0)),
  }),
]);
