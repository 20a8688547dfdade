import * as v from 'valibot';
import arrangementsFile from '../../../assets/audio/arrangements.json';
import effectsFile from '../../../assets/audio/effects.json';
import instrumentsFile from '../../../assets/audio/instruments.json';
import { ARRANGEMENTS, type Arrangement } from '../../content/schema/music.js';
import type { Metre } from './jukebox.js';
import { renderEffect } from './synth/effect.js';
import { splitLevels } from './synth/levels.js';
import { rearrange } from './synth/rearrange.js';
import { InstrumentSchema, type Recipe, RecipeSchema } from './synth/schema.js';
import { type ArrangementPlan, ArrangementPlanSchema, type Score, ScoreSchema } from './synth/score-schema.js';
import type { Stereo, Work } from './synth/signal.js';
import { renderTrack } from './synth/track.js';

export type Job =
  { kind: 'effect'; name: string } | { kind: 'track'; name: string; arrangement: Arrangement; canWait?: boolean };

const scoreFiles = import.meta.glob('../../../assets/audio/music/*.json', { eager: true, import: 'default' });

export const INSTRUMENTS = v.parse(v.record(v.string(), InstrumentSchema), instrumentsFile);

export const RECIPES: Record<string, Recipe> = splitLevels(v.parse(v.record(v.string(), RecipeSchema), effectsFile));

const PLANS = v.parse(v.strictObject(v.entriesFromList(ARRANGEMENTS, ArrangementPlanSchema)), arrangementsFile);

export const SCORES: Record<string, Score> = Object.fromEntries(
  Object.entries(scoreFiles).map(([path, file]) => [path.replace(/.*\/|\.json$/g, ''), v.parse(ScoreSchema, file)]),
);

/** The common plan, with any fields that the track has of its own. */
export function planOf(track: string, arrangement: Arrangement): ArrangementPlan {
  return { ...PLANS[arrangement], ...SCORES[track].arrangements[arrangement] };
}

export function metreOf(track: string): Metre {
  const { bpm, stepsPerBar } = SCORES[track];
  const beat = 60 / bpm;
  return { beat, bar: (beat * stepsPerBar) / 4 };
}

export function render(job: Job): Work<Stereo> {
  if (job.kind === 'effect') return renderEffect(RECIPES[job.name]);
  const plan = planOf(job.name, job.arrangement);
  return renderTrack(rearrange(SCORES[job.name], plan, INSTRUMENTS), INSTRUMENTS, plan.loudness);
}
