import type { GameEvent } from '../../core/events.js';
import type { World } from '../../core/world.js';
import type { Action, Seat } from '../../game/profile/controls.js';
import { timeLimitOf } from '../../systems/stage/outcome.js';
import type { Devices } from '../input/devices.js';
import { questText } from '../ui/wording.js';
import type { Banner } from './announcer.js';

// The words for events.

export function noticeOf(world: World, { type, name = '', value = 0, player = 0 }: GameEvent): string | undefined {
  const { stage, pickups } = world.content;
  switch (type) {
    case 'notice':
      return name;
    case 'pickup':
      return (world.setup.players > 1 ? `P${player + 1}: ` : '') + pickups[name].notice;
    case 'quest':
      return `Quest done: ${questText(stage.quests[value])} (+${stage.quests[value].xp} XP)`;
    case 'player-down':
      return world.state.outcome === 'playing' ? `P${player + 1} is down: stay by the beacon to revive` : undefined;
    case 'time-low':
      return '30 seconds left';
    case 'midboss-warning':
      return `${name} is closing in`;
    case 'boss-leaves':
      return `${name} got away`;
    case 'phase-timeout':
      return 'Out of time: no points for that phase';
    default:
      return undefined;
  }
}

export function bannerOf(world: World, { type, name = '' }: GameEvent): Banner | undefined {
  if (type === 'boss-warning') return { title: 'Warning', detail: name, tone: 'bad' };
  if (type === 'failed') return { title: 'Mission Failed', detail: failureOf(world), tone: 'bad' };
  return undefined;
}

function failureOf(world: World): string {
  const { state, setup } = world;
  if (state.landed) return 'The invaders have landed';
  if (state.objectiveLost) return 'A target was left behind';
  if (state.endedAt >= timeLimitOf(world)) return 'Out of time';
  return setup.players > 1 ? 'All ships lost' : 'Ship lost';
}

const POINTING_HINTS: Record<string, { fire: string; nova: string } | undefined> = {
  touch: { fire: 'Your guns fire by themselves', nova: 'Tap Nova' },
  mouse: { fire: 'Hold the left button to fire', nova: 'Right-click for the nova' },
};

/** A line of the first run's lesson, for the device that the player holds. */
export function hintText(topic: string | undefined, devices: Devices, { state }: World, seat?: Seat): string {
  const device = seat ?? devices.inUse;
  const key = (action: Action): string => devices.nameOf(action, seat);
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
