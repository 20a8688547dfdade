import * as v from 'valibot';
import { LIMITS } from '../limits.js';
import { bulletSchema } from './bullet.js';
import { enemySchema } from './enemy.js';
import {
  DIFFICULTIES,
  fraction,
  list,
  name,
  named,
  number,
  period,
  pixels,
  points,
  spriteName,
  text,
  ticks,
  whole,
} from './fields.js';
import { pathSchema } from './path.js';
import { patternSchema } from './pattern.js';
import { speakerSchema } from './radio.js';
import { stepSchema } from './script.js';
import { weaponSchema, wingmenSchema } from './weapon.js';

const factor = number(0.1, 10);
const damage = number(0, 10_000);

const shipSchema = v.strictObject({
  title: text(24),
  about: text(120),
  sprites: v.strictObject({ up: spriteName, right: spriteName }),
  speed: number(1, 12),
  /** The share of its speed kept each tick after release. */
  glide: number(0, 0.99),
  hull: whole(1, 10),
  power: factor,
  radius: number(1, 20),
  /** Quests completed to unlock it. */
  quests: whole(0, 100),
  wingmen: v.optional(wingmenSchema),
});

const pickupSchema = v.strictObject({
  sprite: spriteName,
  effect: v.picklist(['heal', 'hull', 'speed', 'damage', 'weapon', 'gem', 'wingman']),
  weapon: v.optional(name),
  notice: text(60),
  points,
  xp: points,
});

const upgradeSchema = v.strictObject({
  title: text(24),
  about: text(120),
  step: number(0, 100),
  costs: list(points, 1, 9),
});
export const UPGRADES = ['hull', 'power', 'engine', 'reactor', 'magnet'] as const;
export type UpgradeName = (typeof UPGRADES)[number];

const difficultySchema = v.strictObject({
  speed: factor,
  density: factor,
  rate: factor,
  health: factor,
  rank: v.optional(fraction, 0.5),
});

const stardustSchema = v.strictObject({
  points,
  /** A kill sheds one mote, and one more for each of these pixels of its radius. */
  radiusPerMote: number(1, 200),
  /** It sheds more from this far away, up to `closeBonus` times as much at point-blank range. */
  closeRange: pixels,
  closeBonus: number(1, 10),
  nova: fraction,
  /** The most motes at once. Any more are added to the worth of those. */
  most: whole(1, 2000),
});

const overdriveSchema = v.strictObject({
  ticks: period,
  ticksPerMote: number(0, 60),
  /** Stardust prolongs it no further than this, from its start. */
  longest: period,
  fireRate: factor,
  multiplier: whole(1, 10),
});

const phaseBonusSchema = v.strictObject({
  /** For a phase that names no `bonus`: a multiple of the boss's points. */
  share: number(0, 1000),
  /** How long it takes to drain, in a phase with no `limit`. */
  ticks: period,
});

const tuningSchema = v.strictObject({
  baseHull: whole(1, 10),
  maxHull: whole(1, 20),
  focusSpeed: fraction,
  thrust: fraction,
  fallSpeed: number(1, 20),
  invulnerableTicks: ticks,
  hitClearRadius: pixels,
  pointBlank: pixels,
  splitPatience: v.optional(ticks),
  ramDamage: damage,
  grazeRadius: pixels,
  grazePoints: points,
  novaPerKill: fraction,
  novaPerGraze: fraction,
  novaDamage: damage,
  novaGuardTicks: ticks,
  lateNovaTicks: ticks,
  chainTicks: period,
  chainPerStep: whole(1, 100),
  maxMultiplier: whole(1, 100),
  pickupRadius: pixels,
  magnetRadius: pixels,
  speedBoost: factor,
  maxSpeedBoost: factor,
  damageBoost: fraction,
  maxDamageBoosts: whole(0, 100),
  xpPerKill: points,
  reviveTicks: period,
  reviveRadius: pixels,
  healthPerPlayer: number(0, 4),
  ratePerPlayer: number(0, 4),
  bossWarningTicks: ticks,
  bossRestTicks: ticks,
  bossRetryShare: fraction,
  /** A ship that stays this long beside a boss can be fired at from point-blank range. */
  hugPatience: v.optional(period),
  stardust: v.optional(stardustSchema),
  overdrive: v.optional(overdriveSchema),
  phaseBonus: v.optional(phaseBonusSchema),
});

/** What every stage draws on: one file of assets/data for each field. */
export const librarySchema = v.strictObject({
  enemies: named(enemySchema, LIMITS.definitions * 2),
  patterns: named(patternSchema, LIMITS.definitions * 2),
  bullets: named(bulletSchema, LIMITS.definitions * 2),
  paths: v.optional(named(pathSchema, LIMITS.definitions * 2), {}),
  speakers: v.optional(named(speakerSchema, LIMITS.definitions * 2), {}),
  weapons: named(weaponSchema),
  ships: named(shipSchema),
  pickups: named(pickupSchema),
  accessories: named(v.strictObject({ title: text(24), sprite: spriteName, quests: whole(0, 100) })),
  upgrades: v.strictObject(v.entriesFromList(UPGRADES, upgradeSchema)),
  difficulties: v.strictObject(v.entriesFromList(DIFFICULTIES, difficultySchema)),
  tuning: tuningSchema,
  /** Steps played before a stage's own on a player's first run. */
  lesson: list(stepSchema, 0, 40),
});

export type Library = v.InferOutput<typeof librarySchema>;
export type Ship = v.InferOutput<typeof shipSchema>;
export type PickupKind = v.InferOutput<typeof pickupSchema>;
export type Difficulty = v.InferOutput<typeof difficultySchema>;
