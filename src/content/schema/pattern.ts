import * as v from 'valibot';
import { readBulletMl } from '#bulletml';
import { SCRIPT_LIMITS } from '../bullet-scripts/limits.js';
import { InputError, quote } from '../errors.js';
import { type Scripts, scriptSchema } from './bullet-script.js';
import { emitterSchema } from './emitter.js';
import { about, flag, list, named, period, ticks, whole } from './fields.js';

const fieldsSchema = v.strictObject({
  cooldown: about('Ticks between volleys.', v.optional(period, 90)),
  jitter: about('Up to this many ticks more, at random.', v.optional(ticks, 0)),
  warning: about('Ticks that the muzzle glows before a volley.', v.optional(ticks, 0)),
  paced: about('Also waits for the "sharedFire" of the stage.', flag),
  emitters: v.optional(list(emitterSchema, 0, 16), []),
  script: about('What the gun does in each volley.', v.optional(scriptSchema)),
  alongside: about('More scripts, run at the same time.', v.optional(list(scriptSchema, 0, SCRIPT_LIMITS.alongside))),
  routines: about('Named scripts, for "run" steps.', v.optional(named(scriptSchema, SCRIPT_LIMITS.routines))),
  life: about('The most ticks that a scripted bullet lasts.', v.optional(whole(1, 3600))),
  bulletml: about(
    'BulletML, as text or a list of lines, in place of a script.',
    v.optional(
      v.union([v.string(), v.array(v.string())], ({ input }) => `must be text or a list of lines, not ${quote(input)}`),
    ),
  ),
});

type Fields = v.InferOutput<typeof fieldsSchema>;

/** BulletML is translated as it is read, so nothing later, a replay included, needs an XML parser. */
export const patternSchema = v.pipe(
  fieldsSchema,
  v.rawTransform<Fields, Pattern>(({ dataset: { value }, addIssue, NEVER }) => {
    try {
      return translated(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error.faults) {
        const path = ['bulletml', ...fault.path].map((key) => ({ type: 'unknown', origin: 'value', key }));
        addIssue({ message: fault.reason, path: path as [v.UnknownPathItem] });
      }
      return NEVER;
    }
  }),
);

function translated({ bulletml, ...pattern }: Fields): Pattern {
  if (bulletml === undefined) return pattern;
  if (pattern.script || pattern.alongside || pattern.routines)
    throw new InputError('this cannot go with "script", "alongside" or "routines"');
  return { ...pattern, ...readPatternXml(bulletml) };
}

/** Translates a pattern's `bulletml`. `kinds` are the bullets that it may name, if they are known. */
export function readPatternXml(xml: string | string[], kinds?: readonly string[]): Scripts {
  if (typeof xml === 'string' && /^[^<]+\.xml$/i.test(xml))
    throw new InputError("this takes the XML itself, not a file's name: paste in its text");
  const faultAt = (reason: string, line: number): InputError =>
    new InputError(`line ${line} of the XML: ${reason}`, Array.isArray(xml) ? [line - 1] : []);
  return readBulletMl([xml].flat().join('\n'), faultAt, kinds);
}

export type Pattern = Omit<Fields, 'bulletml'>;
export type Emitter = v.InferOutput<typeof emitterSchema>;
export type EmitterOf<Shape extends Emitter['shape']> = Extract<Emitter, { shape: Shape }>;
export type BulletEmitter = Exclude<Emitter, { shape: 'beam' }>;

/** Ticks from a volley's start to its emitters' last shot. A script lasts as long as it runs. */
export function volleyLength(pattern: Pattern): number {
  let last = 0;
  for (const { at, repeat, every } of pattern.emitters) last = Math.max(last, at + (repeat - 1) * every);
  return pattern.warning + last;
}
