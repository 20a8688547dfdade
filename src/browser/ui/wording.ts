import { CAMPAIGN } from '../../content/built-in.js';
import type { Quest } from '../../content/schema/stage.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import { type Campaign, pointsUnder } from '../../game/modes/campaign.js';
import { OLD_SCORING, SCORING } from '../../game/profile/scoring.js';
import type { Replay } from '../../game/replays/recording.js';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const grouped = (value: number): string => value.toLocaleString('en-US');
export const percent = (share: number): string => `${Math.round(share * 100)}%`;

export const byline = (author: string): string => `by ${author}`;

export function clockTime(ticks: number): string {
  const seconds = Math.floor(Math.max(0, ticks) / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function questText({ type, goal }: Quest): string {
  const texts: Record<Quest['type'], string> = {
    chain: `Chain ${goal} kills`,
    grazes: `Graze ${goal} bullets`,
    kills: `Destroy ${goal} enemies`,
    gems: `Collect ${goal} gems`,
    parts: `Shoot ${goal} parts off big enemies`,
    hits: goal === 0 ? 'Take no hits' : `Take at most ${goal} ${goal === 1 ? 'hit' : 'hits'}`,
    par: `Finish within ${clockTime(goal * TICKS_PER_SECOND)}`,
  };
  return texts[type];
}

export function campaignSummary(campaign: Campaign): string {
  const [now, old] = [pointsUnder(campaign, SCORING), pointsUnder(campaign, OLD_SCORING)];
  return [
    `Stage ${campaign.cleared + 1} of ${CAMPAIGN.length}`,
    capitalised(campaign.difficulty),
    ...(now > 0 || old === 0 ? [`${grouped(now)} points`] : []),
    ...(old > 0 ? [`${grouped(old)} points in version 1.0`] : []),
  ].join(' · ');
}

export function replaySummary({ setup, ticks, result }: Replay, mode: string): string {
  const players = setup.players > 1 ? [`${setup.players} players`] : [];
  return [
    capitalised(mode),
    capitalised(setup.difficulty),
    ...players,
    clockTime(ticks),
    `${grouped(result.score)} points`,
  ].join(' · ');
}
