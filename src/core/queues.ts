import type { Point } from './maths.js';

/** Health to take from an enemy or a ship, and the player to pay for it. */
export interface Hit {
  target: number;
  damage: number;
  player: number;
}

/** A bullet meets a target, `time` of the way through this tick's flight. */
export interface Shot {
  type: 'shot';
  bullet: number;
  target: number;
  time: number;
}

/** Hits every enemy on screen within a radius, but the one that is `spared`. */
export interface Blast extends Point, Omit<Hit, 'target'> {
  type: 'blast';
  radius: number;
  spared?: number;
}

/** A bullet breaks into shards where it struck. */
export interface Burst extends Point {
  type: 'burst';
  bullet: number;
  struck: number;
}

/** A bullet or a beam passes close to a ship. */
export interface Graze {
  type: 'graze';
  ship: number;
  bullet?: number;
}

/** Two things have met. Nothing is decided yet: by its turn, either may be dead. */
export type Contact =
  | Shot
  | Blast
  | Burst
  | Graze
  | { type: 'ram'; enemy: number; ship: number }
  | { type: 'touch'; ship: number }
  | { type: 'crush'; cover: number }
  | { type: 'hit'; hit: Hit };

export type Reward = { type: 'kill'; ship: number; enemy: number } | { type: 'graze'; ship: number };

/** What one combat system hands to the next. Each empties its own, so all are empty between ticks. */
export interface Queues {
  /** For the impact system. */
  contacts: Contact[];
  /** For the damage system. */
  hits: Hit[];
  /** For the reward system. */
  rewards: Reward[];
  /** For the remains system: enemies that a player has killed. */
  wrecks: number[];
}

export function createQueues(): Queues {
  return { contacts: [], hits: [], rewards: [], wrecks: [] };
}

const NOTHING: readonly never[] = [];

/** Empties a queue, and returns what was in it. */
export function drain<Item>(queue: Item[]): readonly Item[] {
  return queue.length === 0 ? NOTHING : queue.splice(0);
}
