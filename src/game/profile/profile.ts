import * as v from 'valibot';
import { DIFFICULTIES, flag, fraction, list, name, number, text } from '../../content/schema/fields.js';
import type { Quest, Stage } from '../../content/schema/stage.js';
import { checkFormat, validate } from '../../content/validate.js';
import { type Campaign, campaignSchema, isFinished, isSameCampaign } from '../modes/campaign.js';
import { DEFAULT_KEYS, keySetsSchema, padSchema } from './controls.js';
import { mergeScores, NAME_LENGTH, scoreSchema } from './scores.js';
import { upgradedVersion } from './versions.js';

const PROFILE_FORMAT = 'starwake-profile';
const PROFILE_VERSION = 2;

export const BULLET_STYLES = ['standard', 'contrast', 'safe'] as const;
export type BulletStyle = (typeof BULLET_STYLES)[number];

/** Null follows the system's setting. */
const systemFlag = v.optional(v.nullable(v.boolean()), null);

const optionsSchema = v.strictObject({
  music: v.optional(fraction, 0.7),
  effects: v.optional(fraction, 0.8),
  shake: v.optional(fraction, 1),
  reducedFlashing: systemFlag,
  reducedMotion: systemFlag,
  bullets: v.optional(v.picklist(BULLET_STYLES), 'standard'),
  dimming: v.optional(fraction, 0),
  showHitbox: flag,
  autoFire: flag,
  rumble: v.optional(v.boolean(), true),
  speed: v.optional(number(0.5, 1), 1),
  /** How far a pad's stick can lean, as a share of its travel, and still count as centred. */
  deadZone: v.optional(number(0, 0.6), 0.2),
});

const profileSchema = v.strictObject({
  format: v.literal(PROFILE_FORMAT),
  /** Version 1 only lacks fields that have defaults. */
  version: upgradedVersion(PROFILE_VERSION),
  name: v.optional(text(NAME_LENGTH), 'Pilot'),
  ship: v.optional(name, 'kestrel'),
  accessory: v.optional(v.nullable(name), null),
  difficulty: v.optional(v.picklist(DIFFICULTIES), 'normal'),
  /** The first run's lesson has been given. */
  taught: flag,
  /** Quests done, each as "stage/type". */
  quests: v.optional(v.array(text(60)), []),
  campaign: v.optional(v.nullable(campaignSchema), null),
  scores: v.optional(v.array(scoreSchema), []),
  options: v.optional(optionsSchema, {}),
  keys: v.optional(keySetsSchema, DEFAULT_KEYS),
  /** By the name that the browser gives each pad. */
  pads: v.optional(list(v.strictObject({ id: v.string(), bindings: padSchema }), 0, 1000), []),
});

export type Profile = v.InferOutput<typeof profileSchema>;
export type Options = Profile['options'];

export function readProfile(data: unknown): Profile {
  checkFormat(data, PROFILE_FORMAT, PROFILE_VERSION);
  return validate(profileSchema, data);
}

export function newProfile(): Profile {
  return readProfile({ format: PROFILE_FORMAT, version: PROFILE_VERSION });
}

/** An import brings its settings, but loses nothing earned: scores and quests join, and a campaign under way stays. */
export function mergeProfiles(own: Profile, imported: Profile): Profile {
  return {
    ...imported,
    taught: own.taught || imported.taught,
    quests: [...new Set([...own.quests, ...imported.quests])],
    scores: mergeScores(own.scores, imported.scores),
    campaign: own.campaign ?? imported.campaign,
    pads: [...own.pads.filter(({ id }) => !imported.pads.some((pad) => pad.id === id)), ...imported.pads],
  };
}

/** Whether a player might want an imported campaign in place of their own: it is not a copy of it, or of its past. */
export function isRivalCampaign(own: Campaign, imported: Campaign): boolean {
  if (!isSameCampaign(own, imported)) return true;
  return imported.cleared >= own.cleared && JSON.stringify(imported) !== JSON.stringify(own);
}

/** What to store when a stage is cleared. An old tab or an imported run never replaces the stored campaign or sets it back. */
export function campaignAfter(stored: Campaign | null, moved: Campaign): Campaign | null {
  if (stored && (!isSameCampaign(stored, moved) || stored.cleared >= moved.cleared)) return stored;
  return isFinished(moved) ? null : moved;
}

/** The names among some ships or accessories that this many quests unlock. */
export function unlocked(things: Record<string, { quests: number }>, quests: number): string[] {
  return Object.keys(things).filter((thing) => things[thing].quests <= quests);
}

/** How `Profile.quests` names a quest. */
export function questId(stage: Stage, quest: Quest): string {
  return `${stage.id}/${quest.type}`;
}
