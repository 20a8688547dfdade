import type { App } from './app.js';
import type { Screen } from './screens.js';

// Which presses a menu ignores because they were meant for the guns: see FireGuard.

const TRIGGERS = ['fire', 'nova'] as const;

export function opensUnasked(screen: Screen): boolean {
  return screen.name === 'results' || (screen.name === 'paused' && screen.unasked === true);
}

function triggerKeys(app: App): string[] {
  return app.keySets.flatMap((set) => TRIGGERS.flatMap((action) => app.profile.keys[set][action]));
}

function note(app: App, button: string): boolean {
  return app.fireGuard.note(button, app.screen.name === 'playing') && opensUnasked(app.screen);
}

export function noteKey(app: App, codes: string[]): { isIgnored: boolean } {
  const ignored = triggerKeys(app).filter((code) => codes.includes(code) && note(app, code));
  return { isIgnored: ignored.length > 0 };
}

export const padButton = (index: number, action: string): string => `pad ${index} ${action}`;

export function notePointer(app: App): void {
  note(app, 'pointer');
}

/** Call it once a frame, after the pads are polled and before their presses act. */
export function noteHeldButtons(app: App): void {
  const { keyboard, pads, mouse, touch } = app.devices;
  for (const code of triggerKeys(app)) if (keyboard.isHeld(code)) note(app, code);
  for (const { gamepad, menuHeld } of pads.all)
    for (const action of TRIGGERS) if (menuHeld.includes(action)) note(app, padButton(gamepad.index, action));
  if (mouse.isHeld || touch.finger) notePointer(app);
  // The style sheets dim such a menu's buttons meanwhile, and keep clicks and taps off them.
  const { classList } = document.documentElement;
  classList.toggle('still-firing', app.fireGuard.guardsAny);
  classList.toggle('still-clicking', app.fireGuard.guards('pointer'));
}
