import { type Action, isDirection } from '../../game/profile/controls.js';
import type { Activity } from '../activity/activity.js';
import type { Devices } from './devices.js';
import { type FireGuard, TRIGGERS } from './fire-guard.js';
import { perform } from './input-map.js';
import type { MenuMove } from './menu-navigation.js';
import type { Pad } from './pads.js';

const buttonOf = (index: number, action: Action): string => `pad ${index} ${action}`;

/** Sends each press on a pad to whatever has a use for it. */
export class PadRouter {
  /** `setUp` is for a pad that has no bindings yet. */
  constructor(
    private readonly devices: Devices,
    private readonly guard: FireGuard,
    private readonly moveInMenu: (move: MenuMove) => void,
    private readonly setUp: (index: number) => void,
  ) {}

  /** Call it once a frame. */
  poll(current: () => Activity, now: number): void {
    const { devices } = this;
    const activity = current();
    const shown = activity.screens.top;
    const lost = devices.pads.poll(now);
    for (const index of lost) this.lose(activity, index);
    for (const { gamepad, menuHeld } of devices.pads.all)
      for (const action of TRIGGERS) if (menuHeld.includes(action)) this.guard.note(buttonOf(gamepad.index, action));
    if (devices.capture) {
      if (lost.length > 0) devices.capture.cancel();
      else devices.capture.poll?.();
      return;
    }
    // The frame's other presses were meant for the screen that has gone, and the next is not drawn yet.
    const hasMovedOn = (): boolean => current().screens.top !== shown;
    for (const pad of devices.pads.all) if (!hasMovedOn()) this.route(activity, pad, hasMovedOn);
  }

  private route(activity: Activity, pad: Pad, hasMovedOn: () => boolean): void {
    const { input } = activity;
    const { index } = pad.gamepad;
    if (pad.stirred || pad.menuPressed.length > 0) {
      if (!pad.bindings) {
        this.setUp(index);
        return;
      }
      this.devices.notePress(index);
      if (input.joinOnAnyButton?.canJoin(index)) {
        input.joinOnAnyButton.join(index);
        return;
      }
    }
    if (input.isFlying) perform(input, pad.pressed);
    else for (const action of pad.menuPressed) if (!hasMovedOn()) this.pressInMenu(activity, index, action);
  }

  private pressInMenu({ input, screens }: Activity, index: number, action: Action): void {
    if (screens.top.isUnasked && this.guard.guards(buttonOf(index, action))) return;
    if (action === 'nova') screens.back();
    else if (action === 'fire' && input.joinOnFire?.canJoin(index)) input.joinOnFire.join(index);
    else if (action === 'fire') this.moveInMenu('choose');
    else if (isDirection(action)) this.moveInMenu(action);
    else perform(input, [action]);
  }

  private lose({ input }: Activity, index: number): void {
    input.padLost?.(index);
    if (this.devices.inUse === index) this.devices.inUse = 'keyboard';
  }
}
