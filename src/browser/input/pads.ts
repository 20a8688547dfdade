import { signal } from '@preact/signals';
import { length, type Point } from '../../core/maths.js';
import { ACTIONS, type Action, DEFAULT_PAD, isDirection, type PadBindings } from '../../game/profile/controls.js';
import type { Profile } from '../../game/profile/profile.js';
import { lean, PRESSED, strength } from './pad-reading.js';
import { type SeenPad, TwinFilter } from './pad-twins.js';

const REPEAT_AFTER_MS = 380;
const REPEAT_EVERY_MS = 110;

/** A pad as it was in one frame. */
export type PadState = SeenPad & Pick<Gamepad, 'vibrationActuator'>;

export interface Pad {
  gamepad: PadState;
  /** None for a pad that has no standard mapping and has not been set up: it moves nothing. */
  bindings: PadBindings | undefined;
  /** Where its stick lay when it was plugged in or put down. Until it is pushed or pressed, that is only drift. */
  restsAt: Point | undefined;
  /** Actions that are down, and those that went down in this frame: as bound for play, and as menus read them. */
  held: Action[];
  pressed: Action[];
  menuHeld: Action[];
  menuPressed: Action[];
  /** A button went down in this frame, or the stick left its rest. */
  stirred: boolean;
}

interface Memory {
  pad: Pad;
  /** When each held menu action next repeats. */
  repeats: Map<Action, number>;
}

const namesOf = (pads: PadState[]): string => pads.map(({ index, id }) => `${index} ${id}`).join();

/** Copies, since Firefox changes its Gamepad objects in place. */
function readGamepads(): PadState[] {
  try {
    return navigator
      .getGamepads()
      .filter((pad) => pad !== null)
      .map(({ index, id, mapping, axes, buttons, vibrationActuator }) => ({
        index,
        id,
        mapping,
        axes: [...axes],
        buttons: buttons.map(({ pressed }) => ({ pressed })),
        vibrationActuator,
      }));
  } catch {
    // Missing, or refused by the page that embeds the game.
    return [];
  }
}

/** Polls every pad, since they send no events. */
export class Pads {
  private known = new Map<number, Memory>();
  private plugged: number[] = [];
  private readonly listed = signal<PadState[]>([]);
  private readonly twins = new TwinFilter<PadState>();

  constructor(
    private readonly profile: () => Pick<Profile, 'pads' | 'options'>,
    private readonly source: () => PadState[] = readGamepads,
  ) {}

  get all(): Pad[] {
    return [...this.known.values()].map((memory) => memory.pad);
  }

  /** For menus: it changes only when a pad comes or goes, so its buttons and axes are out of date. */
  get connected(): PadState[] {
    return this.listed.value;
  }

  at(index: number): Pad | undefined {
    return this.known.get(index)?.pad;
  }

  bindingsOf({ id, mapping }: PadState): PadBindings | undefined {
    const stored = this.profile().pads.find((pad) => pad.id === id)?.bindings;
    return stored ?? (mapping === 'standard' ? DEFAULT_PAD : undefined);
  }

  /** Returns the numbers of the pads that have been unplugged. */
  poll(now: number): number[] {
    const [before, wasPlugged, gamepads] = [this.known, this.plugged, this.source()];
    this.plugged = gamepads.map(({ index }) => index);
    this.known = new Map(
      this.twins
        .filter(gamepads, now)
        .map((gamepad) => [gamepad.index, this.read(gamepad, before.get(gamepad.index), now)]),
    );
    this.pauseOnce();
    const present = this.all.map(({ gamepad }) => gamepad);
    if (namesOf(present) !== namesOf(this.connected)) this.listed.value = present;
    return wasPlugged.filter((index) => !this.plugged.includes(index));
  }

  /** Another device has taken the ship, so no stick counts until it is pushed again. */
  rest(): void {
    for (const pad of this.all) pad.restsAt ??= pad.bindings && lean(pad.gamepad, pad.bindings);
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

  /** When two players reach for Start together, the second must not undo the first. */
  private pauseOnce(): void {
    const pausing = this.all.filter(({ held }) => held.includes('pause'));
    const first = pausing.find(({ pressed }) => !pressed.includes('pause')) ?? pausing[0];
    for (const pad of pausing.filter((each) => each !== first)) {
      for (const list of ['pressed', 'menuPressed'] as const) pad[list] = pad[list].filter((each) => each !== 'pause');
    }
  }

  private read(gamepad: PadState, last: Memory | undefined, now: number): Memory {
    const bindings = this.bindingsOf(gamepad);
    const anyPressed = gamepad.buttons.some(({ pressed }, i) => pressed && !last?.pad.gamepad.buttons[i]?.pressed);
    const leaning = bindings ? lean(gamepad, bindings) : { x: 0, y: 0 };
    const from = last ? last.pad.restsAt : leaning;
    const restsAt = from && !anyPressed && length(leaning.x - from.x, leaning.y - from.y) < PRESSED ? from : undefined;
    const directionThreshold = restsAt ? Infinity : Math.max(PRESSED, this.profile().options.deadZone);
    const heldBy = (map?: PadBindings): Action[] =>
      ACTIONS.filter(
        (action) => map && strength(gamepad, map[action]) > (isDirection(action) ? directionThreshold : PRESSED),
      );
    const held = heldBy(bindings);
    const pressed = held.filter((action) => !last?.pad.held.includes(action));
    // Menus keep the usual buttons, so that no rebinding can lock a player out.
    const menuHeld = heldBy(gamepad.mapping === 'standard' ? DEFAULT_PAD : bindings);
    const repeats = new Map<Action, number>();
    const menuPressed = menuHeld.filter((action) => {
      const due = last?.repeats.get(action);
      const fires = due === undefined || (isDirection(action) && now >= due);
      repeats.set(action, due === undefined ? now + REPEAT_AFTER_MS : fires ? now + REPEAT_EVERY_MS : due);
      return fires;
    });
    const stirred = anyPressed || (from !== undefined && !restsAt);
    return { pad: { gamepad, bindings, restsAt, held, pressed, menuHeld, menuPressed, stirred }, repeats };
  }
}
