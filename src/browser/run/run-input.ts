import type { Seat } from '../../game/profile/controls.js';
import type { Purpose } from '../../game/profile/records.js';
import type { InputMap } from '../input/input-map.js';
import type { Seats } from './seats.js';

/** What a press can do to a run. */
export interface RunActions {
  pause(): void;
  interrupt(reason?: string): void;
  resume(): void;
  rewind(): void;
  retry(): void;
  /** Shows a line on the pause menu. */
  explain(text: string): void;
  rejoin(player: number, seat: Seat): void;
}

const PAD_LOST = 'A pad was disconnected. Plug it in again, or press a button on another, to rejoin.';

/** A run's input map, on the screen of this name. */
export function runInput(screen: string, purpose: Purpose, seats: Seats, run: RunActions): InputMap {
  const practice = purpose.mode === 'practice' ? { rewind: () => run.rewind(), retry: () => run.retry() } : {};
  const { vacancy } = seats;
  const everywhere: InputMap = {
    isFlying: false,
    keySets: purpose.seats.length > 0 ? ['left', 'right'] : ['solo'],
    padLost: (index) => seats.has(index) && run.interrupt(PAD_LOST),
    // A pad that comes back may have a new number, so any spare pad takes over from one that has gone.
    joinOnAnyButton:
      vacancy === undefined
        ? undefined
        : { canJoin: (seat) => !seats.has(seat), join: (seat) => run.rejoin(vacancy, seat) },
  };
  switch (screen) {
    case 'playing':
      return {
        ...everywhere,
        isFlying: true,
        actions: { pause: () => run.pause(), ...practice },
        historyBack: () => run.interrupt(),
      };
    case 'paused':
      return {
        ...everywhere,
        actions: { pause: () => run.resume() },
        // It never resumes, since a swipe is easily made twice.
        historyBack: () => run.explain('To leave, choose Quit to title.'),
      };
    case 'results':
      return { ...everywhere, actions: practice };
    default:
      return everywhere;
  }
}
