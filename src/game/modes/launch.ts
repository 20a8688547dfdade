import type { Library } from '../../content/schema/library.js';
import { type Setup, type SetupOptions, setupSchema } from '../../content/schema/setup.js';
import { validate } from '../../content/validate.js';
import type { World } from '../../core/world.js';
import type { Seat } from '../profile/controls.js';
import { type Profile, unlocked } from '../profile/profile.js';
import type { Mode } from '../profile/records.js';
import { isEndless } from '../results.js';

/** A player who has joined for co-op. With fewer than two in the crew, one player has every device. */
export interface CrewMember {
  seat: Seat;
  ship: string;
}

interface Launch {
  mode: Mode;
  crew: readonly CrewMember[];
  /** What the mode fixes, over what the profile has chosen. */
  options: SetupOptions & { seed: number };
}

const DEFAULT_SEATS: Seat[] = ['left', 'right', 0, 1];

/** The setup for a new run. Only what has been unlocked is flown or worn, and in the Daily none of that. */
export function launchSetup({ mode, crew, options }: Launch, profile: Profile, library: Library): Setup {
  const quests = mode === 'daily' ? 0 : profile.quests.length;
  const ships = crew.length > 1 ? crew.map(({ ship }) => ship) : [profile.ship];
  const accessory = unlocked(library.accessories, quests).find((name) => name === profile.accessory);
  return validate(setupSchema, {
    difficulty: profile.difficulty,
    players: ships.length,
    ship: ships.map((ship) => (unlocked(library.ships, quests).includes(ship) ? ship : 'kestrel')),
    lesson: !profile.taught && (mode === 'campaign' || mode === 'endless'),
    ...options,
    loadout: { accessory, ...options.loadout },
  });
}

/** The crew's devices if there are as many as a run needs, or else the usual ones. */
export function seatsFor(crew: readonly CrewMember[], players: number): Seat[] {
  if (players === 1) return [];
  return crew.length === players ? crew.map(({ seat }) => seat) : DEFAULT_SEATS.slice(0, players);
}

/** A run that a link starts is scored only if it is endless, and flown with no pilot or debug keys. */
export function linkedMode(world: World, { isAssisted }: { isAssisted: boolean }): Mode {
  return isEndless(world) && !isAssisted ? 'endless' : 'practice';
}
