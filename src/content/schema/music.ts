import * as v from 'valibot';
import { about } from './fields.js';

/** Every track has each of these. assets/audio/arrangements.json says what they play. */
export const ARRANGEMENTS = ['full', 'hushed', 'driving', 'tense', 'soaring'] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];

export const arrangement = about('Which parts of the music play, and how.', v.picklist(ARRANGEMENTS));
