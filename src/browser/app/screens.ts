import type { Campaign } from '../../game/campaign.js';
import type { Results } from '../../game/results.js';

/** What a finished run earned, beyond its results. */
export interface Earnings {
  /** The id of its entry in a score table, if it made one. */
  scoreId?: string;
  unlocks: string[];
  /** The campaign after this stage, if it was cleared. */
  campaign?: Campaign;
}

type Plain =
  | 'title'
  | 'playing'
  | 'campaign'
  | 'continue'
  | 'endless'
  | 'daily'
  | 'practice'
  | 'stages'
  | 'replays'
  | 'viewer'
  | 'scores'
  | 'options'
  | 'controls'
  | 'data'
  | 'credits'
  | 'crew'
  | 'fault';

/** One step of the menu stack. `status().screen` is the top one's name. */
export type Screen =
  | { name: Plain }
  | { name: 'paused'; reason?: string }
  | { name: 'results'; results: Results; earnings: Earnings }
  | { name: 'hangar'; campaign: Campaign }
  | { name: 'ending'; campaign: Campaign; scoreId: string }
  | { name: 'name'; scoreId: string }
  | { name: 'pad-setup'; pad: number }
  | { name: 'loading'; share: number }
  | { name: 'message'; title: string; text: string };

export type ScreenOf<Name extends Screen['name']> = Extract<Screen, { name: Name }>;
