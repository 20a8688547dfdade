import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { about, angle, flag, list, nameIn, number, offset, period, ticks, whole } from './fields.js';

export const EASINGS = ['none', 'in', 'out', 'both'] as const;
export type Easing = (typeof EASINGS)[number];

const speed = number(0.1, 40);
const pointIndex = whole(0, LIMITS.pathPoints - 1);

const pointSchema = v.strictObject({
  x: offset,
  y: offset,
  speed: about('Pixels a tick on the way here, and from here on.', v.optional(speed)),
  ticks: about('How long the way here takes, in place of a speed.', v.optional(period)),
  ease: about(
    'On the way here: "in" starts from rest, and "out" comes to rest.',
    v.optional(v.picklist(EASINGS), 'none'),
  ),
  corner: about('The path turns sharply here.', flag),
  halt: about('Ticks to stand still, exactly here.', v.optional(ticks, 0)),
  fire: about('A pattern to fire one volley of, on arriving.', v.optional(nameIn('patterns'))),
  circle: about(
    'Flies a circle from here: `turn` degrees clockwise, or anticlockwise if below 0.',
    v.optional(v.strictObject({ radius: number(10, 1000), turn: v.optional(angle, 360) })),
  ),
});

export const pathSchema = v.strictObject({
  points: about(
    'A smooth curve passes through these, in pixels from the top left of the view.',
    list(pointSchema, 2, LIMITS.pathPoints),
  ),
  relative: about('The points are measured from where the enemy is as it begins.', flag),
  speed: about('Pixels a tick. By default, the speed of the enemy, or 3.', v.optional(speed)),
  mirror: about(
    'The coordinate that its mirror image reverses. By default, the one across the heading.',
    v.optional(v.picklist(['x', 'y'])),
  ),
  loop: about(
    'Goes back from point `to` (the last) to point `from`, counted from 0: so many `times`, or for ever.',
    v.optional(
      v.strictObject({ from: v.optional(pointIndex, 0), to: v.optional(pointIndex), times: v.optional(whole(1, 16)) }),
    ),
  ),
});

export type FlightPath = v.InferOutput<typeof pathSchema>;
export type PathPoint = v.InferOutput<typeof pointSchema>;
