import * as v from 'valibot';
import { LARGEST_VALUE } from '../bullet-scripts/expression.js';
import { SCRIPT_LIMITS } from '../bullet-scripts/limits.js';
import { quote } from '../errors.js';
import { styleFields } from './bullet.js';
import { about, list, number, text } from './fields.js';

const amount = v.union(
  [number(-LARGEST_VALUE, LARGEST_VALUE), text(SCRIPT_LIMITS.expressionLength)],
  ({ input }) => `must be a number, or an expression in quotes, not ${quote(input)}`,
);
const optional = (description: string) => about(description, v.optional(amount));

const wait = optional('Ticks to wait before this step.');
const every = optional('Ticks to wait after each round.');
const ticks = optional('How long the change takes. The script goes on meanwhile.');
const parameters = about('Values for $1, $2 and so on.', v.optional(list(amount, 0, SCRIPT_LIMITS.parameters)));
const angle = optional('Degrees clockwise from the aim.');
const change = about(
  'Changes "to" the value, "by" it, or by it "each-tick".',
  v.optional(v.picklist(['to', 'by', 'each-tick'])),
);

const shot = {
  aim: v.optional(v.picklist(['ahead', 'player', 'random', 'own', 'last'])),
  angle,
  speed: optional('Pixels a tick.'),
  plus: about('Adds its "own" speed, or that of its "last" shot.', v.optional(v.picklist(['own', 'last']))),
};

const fire = v.strictObject({
  do: v.literal('fire'),
  wait,
  repeat: optional('Times that it fires. $i counts them from 0.'),
  every,
  ...shot,
  ring: optional('So many bullets, evenly around a circle. $n counts them from 0.'),
  count: optional('So many bullets, in a fan. $n counts them from 0.'),
  spread: optional('Degrees from the first of a fan to the last.'),
  x: v.optional(amount),
  y: v.optional(amount),
  distance: optional('Starts this far along its way.'),
  ...styleFields,
  carrier: about('Unseen and harmless: it only runs its script.', v.optional(v.boolean())),
  with: parameters,
});

const repeat = v.strictObject({ do: v.literal('repeat'), wait, times: optional('With none, for ever.'), every });

const simpleSteps = [
  v.strictObject({ do: v.literal('aim'), wait, ...shot }),
  v.strictObject({
    do: v.literal('steer'),
    wait,
    aim: v.optional(v.picklist(['ahead', 'player', 'random', 'own'])),
    angle,
    turn: optional('Degrees a tick.'),
    speed: shot.speed,
    change,
    ticks,
  }),
  v.strictObject({ do: v.literal('drift'), wait, ahead: v.optional(amount), aside: v.optional(amount), change, ticks }),
  v.strictObject({ do: v.literal('run'), wait, routine: text(48), with: parameters }),
  v.strictObject({ do: v.literal('wait'), ticks: amount }),
  v.strictObject({ do: v.literal('yield'), wait }),
  v.strictObject({ do: v.literal('vanish'), wait }),
] as const;

/** Only what its author wrote: the compiler supplies the defaults. */
export type ScriptStep =
  | (v.InferOutput<typeof fire> & { script?: Script })
  | (v.InferOutput<typeof repeat> & { steps: Script })
  | v.InferOutput<(typeof simpleSteps)[number]>;
export type Script = ScriptStep[];
export type ScriptStepOf<Verb extends ScriptStep['do']> = Extract<ScriptStep, { do: Verb }>;
export type Change = NonNullable<v.InferOutput<typeof change>>;
export type Amount = v.InferOutput<typeof amount>;

const inner = v.lazy(() => scriptSchema);

export const scriptSchema: v.GenericSchema<Script> = list(
  v.variant('do', [
    v.strictObject({ ...fire.entries, script: about('What each bullet does.', v.optional(inner)) }),
    v.strictObject({ ...repeat.entries, steps: inner }),
    ...simpleSteps,
  ]),
  0,
  SCRIPT_LIMITS.steps,
);

/** The part of a pattern that is a script. */
export interface Scripts {
  script?: Script;
  alongside?: Script[];
  routines?: Record<string, Script>;
}
