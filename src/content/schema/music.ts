import * as v from 'valibot';
import { about } from './fields.js';

export const ARRANGEMENTS = ['full', 'hushed', 'driving', 'tense'] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];

export const arrangement = about('Which parts of the music play, and how.', v.picklist(ARRANGEMENTS));
