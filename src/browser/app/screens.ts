import type { Campaign } from '../../game/campaign.js';
import type { Results } from '../../game/results.js';

/** What a finished run earned, beyond its results. */
export interface Earnings {
  /** The id of its entry in a score table, if it made one. */
  scoreId?: string;
  unlocks: string[];
  /** The campaign after this stage, if it was cleared. */
  campaign?: Campaign;
  /** The saved campaign had moved on, or was another, so this stage left it as it was. */
  isOutdated: boolean;
}

type Plain =
  | 'title'
  | 'playing'
  | 'campaign'
  | 'hangar'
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
  | { name: 'paused'; reason?: string; unasked?: boolean }
  | { name: 'results'; results: Results; earnings: Earnings }
  | { name: 'rival-campaign'; imported: Campaign }
  | { name: 'ending'; campaign: Campaign; scoreId: string }
  | { name: 'name'; scoreId: string }
  | { name: 'pad-setup'; pad: number }
  | { name: 'loading'; share: number }
  | { name: 'message'; title: string; text: string };

export type ScreenOf<Name extends Screen['name']> = Extract<Screen, { name: Name }>;

export const CONTINUED_ELSEWHERE: Screen = {
  name: 'message',
  title: 'That run has moved on',
  text: 'It was taken up in another tab. If it is not over, Continue has it from where that tab left it.',
};
