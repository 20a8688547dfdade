import effects from '../../../assets/audio/effects.json';
import type { EventType, GameEvent } from '../../core/events.js';
import type { World } from '../../core/world.js';

const LARGE_RADIUS = 28;

const RENAMED: Partial<Record<EventType, string>> = {
  'boss-destroyed': 'explosion-boss',
  failed: 'mission-failed',
  hint: 'notice',
};

/** The first two always come with an event that has a sound. The others have theirs when their words show. */
const SILENT: EventType[] = ['score', 'bullet-cleared', 'cleared', 'radio'];

/** The effect that an event plays, and its pitch. Most are named after the event. */
export function soundOf(
  world: World,
  { type, name = '', value = 0 }: GameEvent,
): [effect: string, pitch?: number] | undefined {
  if (SILENT.includes(type)) return undefined;
  switch (type) {
    case 'shot':
      // A weapon need not have a sound of its own.
      return [`shot-${name}` in effects ? `shot-${name}` : 'shot-basic'];
    case 'pickup':
      return [`pickup-${world.content.pickups[name].effect}`];
    case 'destroyed':
      return [value >= LARGE_RADIUS ? 'explosion-large' : 'explosion-small'];
    case 'chain':
      return [type, 0.85 + value * 0.075];
    case 'gate':
      return [type, value === 1 ? 1.2 : 0.85];
    case 'march':
      return [type, 1 + value * 0.5];
    default:
      return [RENAMED[type] ?? type];
  }
}
