import type { Flight } from '../../content/schema/fields.js';
import type { World } from '../../core/world.js';

const FLIGHT_NOTICES: Record<Flight, string> = {
  free: 'Free flight: move in any direction',
  rail: 'On the rail: move sideways only',
  thrust: 'Gravity: up is thrust',
};

/** What a player must hear of when it changes, whatever changed it and wherever on the map. */
export interface Watched {
  flight: Flight;
  lockedGates: number;
}

export function watchedIn({ state }: World): Watched {
  return { flight: state.flight, lockedGates: Object.values(state.gates).filter(({ locked }) => locked).length };
}

/** The notices for one tick's changes, with the most urgent last. */
export function changeNotices(world: World, before: Watched, now: Watched): string[] {
  const notices = now.lockedGates < before.lockedGates ? ['A gate has opened'] : [];
  if (now.flight !== before.flight && !hasLastFightEnded(world)) notices.push(FLIGHT_NOTICES[now.flight]);
  return notices;
}

function hasLastFightEnded({ state, script, events }: World): boolean {
  const hasFightEnded = events.some(({ type }) => type === 'boss-destroyed' || type === 'boss-leaves');
  return hasFightEnded && state.script.next === script.length;
}
