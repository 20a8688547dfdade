import * as v from 'valibot';
import effectsFile from '../../../assets/audio/effects.json';
import instrumentsFile from '../../../assets/audio/instruments.json';
import { renderEffect } from './synth/effect.js';
import { InstrumentSchema, type Recipe, RecipeSchema, type Score, ScoreSchema } from './synth/schema.js';
import type { Stereo, Work } from './synth/signal.js';
import { renderTrack } from './synth/track.js';

export interface Job {
  kind: 'effect' | 'track';
  name: string;
}

const scoreFiles = import.meta.glob('../../../assets/audio/music/*.json', { eager: true, import: 'default' });

export const INSTRUMENTS = v.parse(v.record(v.string(), InstrumentSchema), instrumentsFile);

export const RECIPES: Record<string, Recipe> = v.parse(v.record(v.string(), RecipeSchema), effectsFile);

export const SCORES: Record<string, Score> = Object.fromEntries(
  Object.entries(scoreFiles).map(([path, file]) => [path.replace(/.*\/|\.json$/g, ''), v.parse(ScoreSchema, file)]),
);

export function render({ kind, name }: Job): Work<Stereo> {
  return kind === 'effect' ? renderEffect(RECIPES[name]) : renderTrack(SCORES[name], INSTRUMENTS);
}
