import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { DIFFICULTIES, flag, list, text, whole } from './fields.js';
import { UPGRADES } from './library.js';
import { MOST_WINGMEN } from './weapon.js';

/** Looked up in the content, which names the valid ones. */
const name = text(48);

export const upgradeLevelsSchema = v.strictObject(v.entriesFromList(UPGRADES, v.optional(whole(0, 9), 0)));
export const score = whole(0, Number.MAX_SAFE_INTEGER);

/** Everything but the content and the commands that decides how a run goes. */
export const setupSchema = v.strictObject({
  seed: v.optional(whole(0, LIMITS.seed), 1),
  players: v.optional(whole(1, LIMITS.players), 1),
  difficulty: v.optional(v.picklist(DIFFICULTIES), 'normal'),
  /** One ship for all, or one each. */
  ship: v.optional(v.union([name, list(name, 1, LIMITS.players)]), 'kestrel'),
  loadout: v.optional(
    v.strictObject({
      weapon: v.optional(name),
      level: v.optional(whole(1, 3)),
      wingmen: v.optional(whole(0, MOST_WINGMEN)),
      upgrades: v.optional(upgradeLevelsSchema, {}),
      accessory: v.optional(name),
    }),
    {},
  ),
  /** Starts at this phase of the stage's boss, counted from 0. */
  bossPhase: v.optional(whole(0, 11)),
  /** Points that the stage starts with. */
  score: v.optional(score, 0),
  invulnerable: flag,
  lesson: flag,
});

export type Setup = v.InferOutput<typeof setupSchema>;
export type SetupOptions = v.InferInput<typeof setupSchema>;
