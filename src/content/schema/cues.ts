import * as v from 'valibot';
import { about, FLIGHTS, fraction, HEADINGS, mark, number, period, step, text, ticks, whole } from './fields.js';
import { radioStep } from './radio.js';
import { sceneStep } from './scene.js';

export const DIRECTIONS = ['up', 'down', 'left', 'right'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A tile of the map, counted from 0. */
export const tilePlace = v.strictObject({ column: whole(0, 4096), row: whole(0, 4096) });

/** The steps that bring in no enemy. A boss's phase can play these too. */
export const cueSteps = [
  step('scroll', {
    speed: about('Pixels a tick. 0 stops the view.', number(0, 20)),
    towards: about('By default, the way that ships point.', v.optional(v.picklist(DIRECTIONS))),
    over: about('Ticks that the change of speed takes.', v.optional(ticks, 60)),
    stop: about('The view brakes, and halts with this marked tile in its middle.', v.optional(mark)),
  }),
  step('follow', {}),
  step('shift', {
    heading: v.optional(v.picklist(HEADINGS)),
    flight: v.optional(v.picklist(FLIGHTS)),
    gravity: v.optional(fraction),
  }),
  step('open', { tile: mark }),
  step('shut', { tile: mark }),
  step('countdown', {
    ticks: about('The stage fails in this many ticks. Without it, the countdown stops.', v.optional(period)),
  }),
  sceneStep,
  radioStep,
  step('notice', { text: text(80) }),
] as const;

export const cueSchema = v.variant('do', cueSteps);
export type Cue = v.InferOutput<typeof cueSchema>;

export function isCue(step: { do: string }): step is Cue {
  return cueSteps.some(({ entries }) => entries.do.literal === step.do);
}
