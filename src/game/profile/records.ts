import * as v from 'valibot';
import { list, number, text } from '../../content/schema/fields.js';
import { score } from '../../content/schema/setup.js';
import { checkFormat, validate } from '../../content/validate.js';
import { campaignSchema } from '../modes/campaign.js';
import { seatSchema } from './controls.js';
import type { Score } from './scores.js';
import { upgradedVersion } from './versions.js';

const RECORD_FORMAT = 'starwake-record';
const RECORD_VERSION = 2;
export const RECENT_REPLAYS = 20;

export const MODES = ['campaign', 'endless', 'daily', 'practice'] as const;
export type Mode = (typeof MODES)[number];

/** What a run is for, which its replay does not say. */
const purposeSchema = v.strictObject({
  mode: v.picklist(MODES),
  /** The campaign as it stood when this stage began. */
  campaign: v.optional(campaignSchema),
  /** The Daily's date. */
  date: v.optional(text(10)),
  /** Each player's device; empty when one player has them all. */
  seats: v.optional(list(seatSchema, 0, 4), []),
  /** Practice's own speed, if it is slower than the option. */
  speed: v.optional(number(0.25, 1)),
});

const recordSchema = v.strictObject({
  format: v.literal(RECORD_FORMAT),
  /** Version 1 only lacks the mouse's seat, and fields that have defaults. */
  version: upgradedVersion(RECORD_VERSION),
  /** A finished run, a run to continue, or a player's stage. */
  kind: v.picklist(['replay', 'run', 'stage']),
  id: text(160),
  time: score,
  title: text(120),
  summary: text(200),
  purpose: v.optional(purposeSchema),
  slowed: v.optional(v.boolean(), false),
  file: v.instance(Uint8Array),
});

export type Purpose = v.InferOutput<typeof purposeSchema>;
/** A replay or stage file, with what a list needs to show it unopened. */
export type SavedRecord = v.InferOutput<typeof recordSchema>;

export function readRecord(data: unknown): SavedRecord {
  checkFormat(data, RECORD_FORMAT, RECORD_VERSION);
  return validate(recordSchema, data);
}

export function newRecord(fields: Omit<v.InferInput<typeof recordSchema>, 'format' | 'version'>): SavedRecord {
  return readRecord({ format: RECORD_FORMAT, version: RECORD_VERSION, ...fields });
}

export function recordKey({ kind, id }: Pick<SavedRecord, 'kind' | 'id'>): string {
  return `${kind}/${id}`;
}

/** The replays that are neither recent nor behind a score. */
export function expiredReplays(records: readonly SavedRecord[], scores: readonly Score[]): SavedRecord[] {
  return records
    .filter((record) => record.kind === 'replay')
    .sort((a, b) => b.time - a.time)
    .slice(RECENT_REPLAYS)
    .filter((record) => !scores.some((entry) => entry.id === record.id));
}
