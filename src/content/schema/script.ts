import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { cueSteps, tilePlace } from './cues.js';
import {
  about,
  angle,
  colour,
  flag,
  fraction,
  list,
  mark,
  nameIn,
  number,
  offset,
  period,
  pixels,
  SIDES,
  step,
  ticks,
  whole,
} from './fields.js';

const enemy = nameIn('enemies');
const side = v.picklist(SIDES);
const speedFactor = number(0.1, 5);
const shift = v.strictObject({ x: v.optional(offset, 0), y: v.optional(offset, 0) });
const alongside = about('The script goes on while it is fought.', flag);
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
    path: about('The path that they fly, in place of their own.', v.optional(nameIn('paths'))),
    flip: about('They fly the mirror image of the path.', flag),
    offset: about('Moves the path, by so many pixels.', v.optional(shift, {})),
    stagger: about('Moves it this much further for each member.', v.optional(shift, {})),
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
    entrance: about(
      'Members fly in along these paths, a squad to each in turn. The right half flies their mirror images.',
      v.optional(
        v.strictObject({
          paths: list(nameIn('paths'), 1, 12),
          squad: about('Members on each side.', v.optional(whole(1, 60), 4)),
          gap: about('Ticks between members.', v.optional(whole(1, 600), 9)),
          pause: about('Ticks between squads.', v.optional(ticks, 60)),
        }),
      ),
    ),
  }),
  step('disband', {
    path: about('What is left of the formation leaves along this.', nameIn('paths')),
    gap: about('Ticks between members.', v.optional(ticks, 6)),
  }),
  step('cover', { enemy, count: whole(1, 8), y: pixels }),
  step('populate', {
    enemy,
    tile: mark,
    renews: about('Done again whenever the last objective falls.', flag),
  }),
  step('gates', {
    tile: mark,
    lock: about('They open once every enemy on the tiles with this mark is destroyed.', v.optional(mark)),
    cycle: about(
      'They open and shut in turn, for so many ticks.',
      v.optional(v.strictObject({ open: whole(60, 3600), closed: period })),
    ),
    tint: v.optional(colour, '#ffffff'),
  }),
  step('pickup', { pickup: nameIn('pickups'), at: v.optional(fraction, 0.5) }),
  step('await', {
    until: v.picklist(['clear', 'formation', 'objectives', 'boss', 'phase', 'place', 'halt']),
    phase: about('For "phase": the one that the boss must reach, counted from 0.', v.optional(whole(1, 11))),
    tile: about('For "place": the mark that must come into view.', v.optional(mark)),
    limit: about('Gives up after this many ticks.', v.optional(period)),
  }),
  ...cueSteps,
  step('hint', { topic: v.picklist(['move', 'fire', 'focus', 'chain', 'stardust', 'nova', 'overdrive', 'bonus']) }),
  step('charge', {}),
  step('boss', {
    enemy,
    arena: about('The top left tile of the part of the map where it is fought.', v.optional(tilePlace)),
    alongside,
  }),
  step('midboss', {
    enemy,
    stays: about('It leaves if it is not killed within this many ticks.', v.optional(period, 1800)),
    alongside,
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
