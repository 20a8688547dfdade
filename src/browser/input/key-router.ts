import { ACTIONS, type Action, type KeySet } from '../../game/profile/controls.js';
import type { Activity } from '../activity/activity.js';
import type { Devices } from './devices.js';
import { type FireGuard, TRIGGERS } from './fire-guard.js';
import { type KeyHandlers, perform } from './input-map.js';
import type { MenuMove } from './menu-navigation.js';

const MENU_KEYS: Record<string, MenuMove> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  KeyW: 'up',
  KeyS: 'down',
  KeyA: 'left',
  KeyD: 'right',
  Enter: 'choose',
  NumpadEnter: 'choose',
  Space: 'choose',
  KeyZ: 'choose',
};
const KEYS_WHILE_TYPING = ['ArrowUp', 'ArrowDown', 'Escape'];
/** In flight the browser keeps only these. Others would scroll a page that embeds the game, or start a search of it. */
const BROWSER_KEYS = /^(F\d|Browser|Audio|Media|Escape)/;

function isTyping({ target, code, isComposing }: KeyboardEvent): boolean {
  const isInField = (target as HTMLInputElement | null)?.type === 'text';
  return isComposing || (isInField && !KEYS_WHILE_TYPING.includes(code));
}

/** Sends each key press to whatever has a use for it. */
export class KeyRouter {
  /** `shortcuts` work in every activity. */
  constructor(
    private readonly devices: Devices,
    private readonly guard: FireGuard,
    private readonly moveInMenu: (move: MenuMove) => void,
    private readonly shortcuts: KeyHandlers,
  ) {}

  /** `codes` are the keys that the press counts as. */
  press(activity: Activity, event: KeyboardEvent, codes: string[]): void {
    if (isTyping(event)) return;
    this.devices.notePress('keyboard');
    const { capture } = this.devices;
    if (!capture) {
      this.route(activity, event, codes);
      return;
    }
    event.preventDefault();
    if (event.repeat) return;
    if (codes.includes('Escape')) capture.cancel();
    else if (event.code) capture.key?.(event.code);
  }

  /** Call it once a frame. */
  poll({ input }: Activity): void {
    for (const code of this.triggers(input.keySets)) if (this.devices.keyboard.isHeld(code)) this.guard.note(code);
  }

  private route({ input, screens }: Activity, event: KeyboardEvent, codes: string[]): void {
    const isFor = (set: KeySet, action: Action): boolean =>
      this.devices.keys[set][action].some((bound) => codes.includes(bound));
    const actions = ACTIONS.filter((action) => input.keySets.some((set) => isFor(set, action)));
    const move = input.isFlying ? undefined : codes.map((code) => MENU_KEYS[code]).find(Boolean);
    const shortcut = { ...input.keys, ...this.shortcuts }[event.code];
    const isForFlight = input.isFlying && (actions.length > 0 || !BROWSER_KEYS.test(event.code));
    if (move || shortcut || isForFlight) event.preventDefault();

    const triggers = this.triggers(input.keySets).filter((code) => codes.includes(code));
    for (const code of triggers) this.guard.note(code);
    if (screens.top.isUnasked && triggers.some((code) => this.guard.guards(code))) return;
    // A key that is still held when a menu opens must not choose in it.
    if (event.repeat && (!move || move === 'choose')) return;

    const isEscape = codes.includes('Escape');
    const seat = (['left', 'right'] as const).find((set) => isFor(set, 'fire') && input.joinOnFire?.canJoin(set));
    if (shortcut) shortcut();
    else if (input.isFlying) perform(input, isEscape ? ['pause'] : actions);
    else if (isEscape) screens.back();
    else if (seat) input.joinOnFire?.join(seat);
    else if (move) this.moveInMenu(move);
    else perform(input, actions);
  }

  private triggers(sets: KeySet[]): string[] {
    return sets.flatMap((set) => TRIGGERS.flatMap((action) => this.devices.keys[set][action]));
  }
}
