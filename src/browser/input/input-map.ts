import type { Action, KeySet, Seat } from '../../game/profile/controls.js';

/** By `KeyboardEvent.code`. */
export type KeyHandlers = Partial<Record<string, () => void>>;

/** Seats that a device can take. */
export interface Seating {
  canJoin(seat: Seat): boolean;
  join(seat: Seat): void;
}

/** What presses mean to an activity, on the screen that it is showing. */
export interface InputMap {
  /** The devices fly the ships. Otherwise they work the menu, and the map has only what the menu leaves. */
  isFlying: boolean;
  keySets: KeySet[];
  /** By the action that a key or button is bound to. */
  actions?: Partial<Record<Action, () => void>>;
  /** For keys that cannot be rebound. They come before the menu. */
  keys?: KeyHandlers;
  /** In place of the screen's own way back, for the browser's Back. */
  historyBack?(): void;
  joinOnFire?: Seating;
  joinOnAnyButton?: Seating;
  padLost?(index: number): void;
}

/** Does the first of these actions that the map has. */
export function perform(map: InputMap, actions: readonly Action[]): void {
  actions.map((action) => map.actions?.[action]).find(Boolean)?.();
}

/** A menu's claim on the next key or pad input, for rebinding. It comes before any input map. */
export interface Capture {
  key?(code: string): void;
  /** Called each frame. */
  poll?(): void;
  cancel(): void;
}
