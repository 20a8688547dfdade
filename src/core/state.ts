import type { Flight, Heading } from '../content/schema/fields.js';
import type { Setup } from '../content/schema/setup.js';
import type { Stage } from '../content/schema/stage.js';
import type { Point } from './maths.js';
import type { RandomState } from './random.js';
import { openingSetting, type SettingState } from './setting.js';

export const TICKS_PER_SECOND = 60;

export type Outcome = 'playing' | 'cleared' | 'failed';

/** Where points come from: five sources at face value, and what the two multipliers add to them. */
export const SCORE_SOURCES = ['kills', 'stardust', 'grazes', 'pickups', 'bonuses', 'chain', 'overdrive'] as const;
export type ScoreSource = (typeof SCORE_SOURCES)[number];

/** One player's figures for the run. */
export interface Tally {
  score: number;
  hitsTaken: number;
  shots: number;
  shotsLanded: number;
  kills: number;
  parts: number;
  grazes: number;
  gems: number;
  motes: number;
  novas: number;
  secrets: number;
  /** Boss phases whose bonus was won. */
  bonuses: number;
  bestChain: number;
  /** They add up to the score. */
  earned: Record<ScoreSource, number>;
  /** Damage pickups, by weapon id. */
  boosts: Record<number, number>;
}

/** Shown `from` one tick `until` another. */
export interface RadioLine {
  speaker: string;
  text: string;
  from: number;
  until: number;
}

export interface Scroll {
  /** The velocity that the script asks for, as it stands, and as it will be in so many `ticks`. */
  cruise: Point;
  goal: Point;
  ticks: number;
  /** Where the view's top left corner must halt. */
  stop: Point | null;
  /** How far the view moves in this tick. */
  x: number;
  y: number;
}

/** All of a world's state that belongs to no entity. Plain data, so a snapshot is a copy. */
export interface State {
  tick: number;
  outcome: Outcome;
  /** The tick of the outcome, once there is one. */
  endedAt: number;
  random: RandomState;
  nextOrder: number;
  /** The rules in force. */
  heading: Heading;
  flight: Flight;
  gravity: number;
  /** How ships move when no boss's phase says otherwise. */
  usualFlight: Flight;
  setting: SettingState;
  radio: RadioLine[];
  /** Set while the script moves the view, or holds it still. */
  scroll: Scroll | null;
  /** The view's top left corner. */
  camera: { x: number; y: number; previousX: number; previousY: number; locked: boolean };
  script: { next: number; waited: number; mark: number; bossReached: boolean };
  /** Groups that are still entering, by the index of their script step. */
  groups: { step: number; entered: number; timer: number }[];
  stream: { step: number; timer: number } | null;
  formation: {
    step: number;
    x: number;
    y: number;
    direction: number;
    speed: number;
    size: number;
    stride: number;
    /** It keeps its height until all have flown in. */
    gathered: boolean;
  } | null;
  formationsSeen: number;
  /** The step that sets new objectives when the last one falls. */
  renewal: number | null;
  landed: boolean;
  /** The tick at which the script's countdown runs out. */
  countdown: number | null;
  /** An objective has scrolled out of reach. */
  objectiveLost: boolean;
  /** The steps whose tiles are filled as they near the view, and the tiles that still wait. */
  postings: { step: number; waiting: Point[] }[];
  /** By mark: the step that set these gates, and the tick at which they next open or shut. */
  gates: Record<string, { step: number; open: boolean; until: number | null; locked: boolean; cycling: boolean }>;
  /** By mark: how many of the enemies that stood on it have been destroyed. */
  fallen: Record<string, number>;
  /** The marks that the script awaits, and that have yet to come into view. */
  unseen: string[];
  /** By spawn order: the moves that the head of a tail has made, latest first. */
  trails: Record<number, Point[]>;
  supplies: { waited: number; given: number }[];
  sharedCooldown: number;
  pressure: number;
  /** Points before the chain multiplier. */
  basePoints: number;
  xp: number;
  questsDone: boolean[];
  tallies: Tally[];
  /** What each piercing shot has already hurt, all by spawn order. */
  pierced: Record<number, number[]>;
}

export function createState(stage: Stage, setup: Setup): State {
  return {
    tick: 0,
    outcome: 'playing',
    endedAt: 0,
    random: { seed: setup.seed },
    nextOrder: 1,
    heading: stage.heading,
    flight: stage.flight,
    gravity: stage.gravity,
    usualFlight: stage.flight,
    setting: openingSetting(stage),
    radio: [],
    scroll: null,
    camera: { x: 0, y: 0, previousX: 0, previousY: 0, locked: false },
    script: { next: 0, waited: 0, mark: 0, bossReached: false },
    groups: [],
    stream: null,
    formation: null,
    formationsSeen: 0,
    renewal: null,
    landed: false,
    countdown: null,
    objectiveLost: false,
    postings: [],
    gates: {},
    fallen: {},
    unseen: stage.script.flatMap((step) => (step.do === 'await' && step.tile ? [step.tile] : [])),
    trails: {},
    supplies: stage.supplies.map(() => ({ waited: 0, given: 0 })),
    sharedCooldown: 0,
    pressure: 0,
    basePoints: 0,
    xp: 0,
    questsDone: stage.quests.map(() => false),
    tallies: [],
    pierced: {},
  };
}

export function createTally(): Tally {
  return {
    score: 0,
    hitsTaken: 0,
    shots: 0,
    shotsLanded: 0,
    kills: 0,
    parts: 0,
    grazes: 0,
    gems: 0,
    motes: 0,
    novas: 0,
    secrets: 0,
    bonuses: 0,
    bestChain: 0,
    earned: { kills: 0, stardust: 0, grazes: 0, pickups: 0, bonuses: 0, chain: 0, overdrive: 0 },
    boosts: {},
  };
}
