import { ACTIONS, type Action, DEFAULT_PAD, type PadBindings } from '../../game/profile/controls.js';
import { PRESSED, strength } from './pad-reading.js';

const REPEAT_AFTER_MS = 380;
const REPEAT_EVERY_MS = 110;
const DIRECTIONS: readonly Action[] = ['up', 'down', 'left', 'right'];

export interface Pad {
  gamepad: Gamepad;
  /** None for a pad that has no standard mapping and has not been set up: it moves nothing. */
  bindings: PadBindings | undefined;
  /** Actions that went down in this frame: as bound for play, and as menus read them. */
  pressed: Action[];
  menuPressed: Action[];
  anyPressed: boolean;
}

interface Memory {
  pad: Pad;
  held: Action[];
  /** When each held menu action next repeats. */
  repeats: Map<Action, number>;
  anyHeld: boolean;
}

function connected(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // Missing, or refused by the page that embeds the game.
    return [];
  }
}

/** Polls every pad, since they send no events. */
export class Pads {
  private known = new Map<number, Memory>();

  constructor(private readonly storedBindings: (id: string) => PadBindings | undefined) {}

  get all(): Pad[] {
    return [...this.known.values()].map((memory) => memory.pad);
  }

  at(index: number): Pad | undefined {
    return this.known.get(index)?.pad;
  }

  bindingsOf({ id, mapping }: Gamepad): PadBindings | undefined {
    return this.storedBindings(id) ?? (mapping === 'standard' ? DEFAULT_PAD : undefined);
  }

  /** Returns the numbers of the pads that have gone. */
  poll(now: number): number[] {
    const before = this.known;
    this.known = new Map(
      connected().map((gamepad) => [gamepad.index, this.read(gamepad, before.get(gamepad.index), now)]),
    );
    return [...before.keys()].filter((index) => !this.known.has(index));
  }

  rumble(index: number, force: number, duration: number): void {
    const effect = { duration, strongMagnitude: force, weakMagnitude: force };
    try {
      this.at(index)
        ?.gamepad.vibrationActuator?.playEffect('dual-rumble', effect)
        .catch(() => undefined);
    } catch {
      // A pad that refuses to rumble still plays.
    }
  }

  private read(gamepad: Gamepad, last: Memory | undefined, now: number): Memory {
    const isStandard = gamepad.mapping === 'standard';
    const bindings = this.bindingsOf(gamepad);
    const heldBy = (map?: PadBindings): Action[] =>
      ACTIONS.filter((action) => map && strength(gamepad, map[action]) > PRESSED);
    const held = heldBy(bindings);
    // Menus keep the usual buttons, so that no rebinding can lock a player out.
    const repeats = new Map<Action, number>();
    const menuPressed = heldBy(isStandard ? DEFAULT_PAD : bindings).filter((action) => {
      const due = last?.repeats.get(action);
      const fires = due === undefined || (DIRECTIONS.includes(action) && now >= due);
      repeats.set(action, due === undefined ? now + REPEAT_AFTER_MS : fires ? now + REPEAT_EVERY_MS : due);
      return fires;
    });
    const anyHeld = gamepad.buttons.some((button) => button.pressed);
    const pressed = held.filter((action) => !last?.held.includes(action));
    return {
      pad: { gamepad, bindings, pressed, menuPressed, anyPressed: anyHeld && !last?.anyHeld },
      held,
      repeats,
      anyHeld,
    };
  }
}
