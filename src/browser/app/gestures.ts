import type { App } from './app.js';
import { interrupt } from './runs.js';

/** In flight these would open a menu over the game, or zoom or scroll it. `gesturestart` is Safari's pinch. */
const BLOCKED_IN_FLIGHT = ['contextmenu', 'wheel', 'gesturestart'];
const MIDDLE_BUTTON = 1;

/** Keeps the browser's own gestures out of a run. */
export function tameGestures(app: App): void {
  const isFlying = (): boolean => app.screen.name === 'playing';
  for (const type of BLOCKED_IN_FLIGHT) {
    addEventListener(
      type,
      // A right button that was still the nova as the run ended opens no menu either.
      (event) => (isFlying() || (type === 'contextmenu' && app.fireGuard.guards('pointer'))) && event.preventDefault(),
      { capture: true, passive: false },
    );
  }
  addEventListener('mousedown', (event) => {
    if (!isFlying() || event.button !== MIDDLE_BUTTON) return;
    // It would start to scroll.
    event.preventDefault();
    interrupt(app);
  });
  addEventListener('dragstart', (event) => event.preventDefault());
  // A screen that turns under a finger was not meant to, and everything moves.
  screen.orientation?.addEventListener('change', () => app.devices.touch.finger && interrupt(app));
}
