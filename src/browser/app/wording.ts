import { CAMPAIGN } from '../../content/built-in.js';
import type { Quest } from '../../content/schema/stage.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';
import type { Campaign } from '../../game/campaign.js';
import type { Seat } from '../../game/profile/controls.js';
import type { Replay } from '../../game/replays/recording.js';
import type { Devices } from '../input/devices.js';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const grouped = (value: number): string => value.toLocaleString('en-US');
export const percent = (share: number): string => `${Math.round(share * 100)}%`;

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
    parts: `Shoot off ${goal} boss parts`,
    hits: goal === 0 ? 'Take no hits' : `Take at most ${goal} ${goal === 1 ? 'hit' : 'hits'}`,
    par: `Finish within ${clockTime(goal * TICKS_PER_SECOND)}`,
  };
  return texts[type];
}

export function campaignSummary({ cleared, difficulty, score }: Campaign): string {
  return `Stage ${cleared + 1} of ${CAMPAIGN.length} · ${capitalised(difficulty)} · ${grouped(score)} points`;
}

export function replaySummary({ setup, ticks, result }: Replay, mode: string): string {
  const crew = setup.players > 1 ? [`${setup.players} players`] : [];
  return [
    capitalised(mode),
    capitalised(setup.difficulty),
    ...crew,
    clockTime(ticks),
    `${grouped(result.score)} points`,
  ].join(' · ');
}

const POINTING_HINTS: Record<string, { fire: string; nova: string } | undefined> = {
  touch: { fire: 'Your guns fire by themselves', nova: 'Tap Nova' },
  mouse: { fire: 'Hold the left button to fire', nova: 'Right-click for the nova' },
};

/** A line of the first run's lesson, for the device that the player holds. */
export function hintText(topic: string, devices: Devices, { state }: World, seat?: Seat): string {
  const device = seat ?? devices.inUse;
  const key = (action: Parameters<Devices['nameOf']>[0]): string => devices.nameOf(action, seat);
  if (topic === 'fire') return POINTING_HINTS[device]?.fire ?? `Hold ${key('fire')} to fire`;
  if (topic === 'nova')
    return `${POINTING_HINTS[device]?.nova ?? `Press ${key('nova')} for the nova`}. Near misses charge it`;
  if (device === 'touch')
    return state.flight === 'thrust' ? 'Drag anywhere to steer. Up is thrust' : 'Drag anywhere to move';
  if (typeof device === 'number') return 'Move with the stick or d-pad';
  if (seat === 'mouse') return 'Move with the mouse';
  const directions =
    state.flight === 'rail' ? (['left', 'right'] as const) : (['left', 'up', 'down', 'right'] as const);
  // Many who click their way in would rather fly with keys.
  return `Move with ${device === 'mouse' ? 'the mouse, or ' : ''}${directions.map(key).join(' ')}`;
}
