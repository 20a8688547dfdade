import { TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';
import type { Action, Seat } from '../../game/profile/controls.js';
import type { Devices } from '../input/devices.js';
import type { Hint } from './headlines.js';

/** Unless the next hint takes its place sooner. */
const HINT_TICKS = 6 * TICKS_PER_SECOND;

const POINTING: Record<string, { fire: string; nova: string } | undefined> = {
  touch: { fire: 'Your guns fire by themselves', nova: 'Tap Nova' },
  mouse: { fire: 'Hold the left button to fire', nova: 'Right-click for the nova' },
};

/** A line of the first run's lesson, for the device that the player holds. A finger has no focus to learn. */
export function hintOf(topic: string, devices: Devices, world: World, seat?: Seat): Hint | undefined {
  const device = seat ?? devices.inUse;
  const key = (action: Action): string => devices.nameOf(action, seat);
  const hint = (title: string, detail = ''): Hint => ({ topic, title, detail, ticks: HINT_TICKS });
  switch (topic) {
    case 'move':
      return hint(movingText(devices, world, seat));
    case 'fire':
      return hint(POINTING[device]?.fire ?? `Hold ${key('fire')} to fire`);
    case 'focus':
      return device === 'touch' ? undefined : hint(`Hold ${key('focus')} to focus`, 'Slower flight, narrower fire');
    case 'chain':
      return hint('Chain kills to multiply your score', 'A hit or a lull breaks the chain');
    case 'stardust':
      return hint('Get close for stardust', 'Closer kills shed more');
    case 'nova':
      return hint(
        POINTING[device]?.nova ?? `Press ${key('nova')} for the nova`,
        'Kills charge it, and so does grazing bullets',
      );
    case 'overdrive':
      return hint('Overdrive doubles your score', 'A nova starts it and stardust prolongs it, so spend every nova');
    default:
      return hint('Kill it fast for a bonus', 'A boss’s bonus drains, and a hit loses it');
  }
}

function movingText(devices: Devices, { state }: World, seat?: Seat): string {
  const device = seat ?? devices.inUse;
  if (device === 'touch')
    return state.flight === 'thrust' ? 'Drag anywhere to steer. Up is thrust' : 'Drag anywhere to move';
  if (typeof device === 'number') return 'Move with the stick or d-pad';
  if (seat === 'mouse') return 'Move with the mouse';
  const directions =
    state.flight === 'rail' ? (['left', 'right'] as const) : (['left', 'up', 'down', 'right'] as const);
  const keys = directions.map((direction) => devices.nameOf(direction, seat)).join(' ');
  // Many who click their way in would rather fly with keys.
  return `Move with ${device === 'mouse' ? 'the mouse, or ' : ''}${keys}`;
}
