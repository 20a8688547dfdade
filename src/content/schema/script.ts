import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import {
  about,
  angle,
  flag,
  fraction,
  list,
  nameIn,
  number,
  period,
  pixels,
  SIDES,
  text,
  ticks,
  whole,
  written,
} from './fields.js';

const step = <Action extends string, Fields extends v.ObjectEntries>(action: Action, fields: Fields) =>
  v.strictObject({
    do: v.literal(action),
    wait: about('Ticks to wait before this step: 60 is a second.', v.optional(ticks, 0)),
    ...fields,
  });

const enemy = nameIn('enemies');
const side = v.picklist(SIDES);
const speedFactor = number(0.1, 5);
const crowd = whole(1, LIMITS.actors);

export const stepSchema = v.variant('do', [
  step('spawn', {
    enemy,
    count: v.optional(whole(1, LIMITS.groupSize), 1),
    gap: about('Ticks between members.', v.optional(ticks, 0)),
    from: v.optional(side, 'ahead'),
    at: about(
      'Where along its side the first enters, from 0 to 1. Without it, each enters at random.',
      v.optional(fraction),
    ),
    to: about('Where the last enters.', v.optional(fraction)),
    vee: about('Pixels that each trails its inner neighbour.', v.optional(number(0, 100), 0)),
    angle: about('Degrees clockwise from straight in.', v.optional(angle, 0)),
    mirror: about('Adds the mirror image of the group.', flag),
    drop: about('The pickup that the last one leaves.', v.optional(nameIn('pickups'))),
  }),
  step('stream', {
    enemies: list(enemy, 1, 24),
    from: v.optional(list(side, 1, 4), ['ahead']),
    every: about('Ticks between enemies.', whole(4, 36_000)),
    floor: about('Pressure shortens the wait no further than this.', v.optional(whole(4, 36_000), 20)),
    cap: about('The most enemies at once: 24 by default, and never more than "maxCap".', v.optional(crowd)),
    maxCap: about(
      'The most that pressure raises "cap" to: by default 24, or "cap" if that is more. Groups, splits and hatches keep to it too.',
      v.optional(crowd),
    ),
    slowest: v.optional(speedFactor, 1),
    fastest: v.optional(speedFactor, 1),
    scatter: about('Degrees either side of straight in.', v.optional(number(0, 80), 0)),
  }),
  step('calm', {}),
  step('formation', {
    rows: about('For each row, the kinds that repeat along it.', list(list(enemy, 1, 20), 1, 6)),
    columns: v.optional(whole(1, 20), 15),
    top: v.optional(pixels, 70),
    speed: v.optional(number(0.05, 5), 0.35),
    frenzy: about('The speed of the last survivor, as a multiple.', v.optional(number(1, 20), 7)),
    descent: about('Pixels down at each edge.', v.optional(pixels, 16)),
    faster: about('Share of speed added for each earlier formation.', v.optional(fraction, 0)),
    lower: about('Pixels lower for each earlier formation.', v.optional(pixels, 0)),
  }),
  step('cover', { enemy, count: whole(1, 8), y: pixels }),
  step('populate', {
    enemy,
    tile: v.pipe(v.string(), written(/^[T1-9]$/, 'one of T and 1 to 9')),
    renews: about('Done again whenever the last objective falls.', flag),
  }),
  step('pickup', { pickup: nameIn('pickups'), at: v.optional(fraction, 0.5) }),
  step('await', {
    until: v.picklist(['clear', 'formation', 'objectives']),
    limit: about('Gives up after this many ticks.', v.optional(period)),
  }),
  step('notice', { text: text(80) }),
  step('hint', { topic: v.picklist(['move', 'fire', 'nova']) }),
  step('charge', {}),
  step('boss', {
    enemy,
    arena: about(
      'The top left tile of the part of the map where it is fought.',
      v.optional(v.strictObject({ column: whole(0, 4096), row: whole(0, 4096) })),
    ),
  }),
  step('mark', {}),
  step('repeat', {}),
]);

export type Step = v.InferOutput<typeof stepSchema>;
export type StepOf<Action extends Step['do']> = Extract<Step, { do: Action }>;

const USUAL_CAP = 24;

export function capsOf({ cap = USUAL_CAP, maxCap = Math.max(USUAL_CAP, cap) }: StepOf<'stream'>): {
  cap: number;
  maxCap: number;
} {
  return { cap, maxCap };
}
