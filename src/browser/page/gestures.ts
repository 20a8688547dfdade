import type { Activity } from '../activity/activity.js';
import { type FireGuard, POINTER } from '../input/fire-guard.js';
import type { Touch } from '../input/touch.js';

/** In flight these would open a menu over the game, or zoom or scroll it. `gesturestart` is Safari's pinch. */
const BLOCKED_IN_FLIGHT = ['contextmenu', 'wheel', 'gesturestart'];
const MIDDLE_BUTTON = 1;

/** Keeps the browser's own gestures out of a run. */
export function tameGestures(current: () => Activity, guard: FireGuard, touch: Touch): void {
  const isFlying = (): boolean => current().input.isFlying;
  for (const type of BLOCKED_IN_FLIGHT) {
    addEventListener(
      type,
      // A right button that was still the nova as the run ended opens no menu either.
      (event) => (isFlying() || (type === 'contextmenu' && guard.guards(POINTER))) && event.preventDefault(),
      { capture: true, passive: false },
    );
  }
  addEventListener('mousedown', (event) => {
    if (!isFlying() || event.button !== MIDDLE_BUTTON) return;
    // It would start to scroll.
    event.preventDefault();
    current().interrupt?.();
  });
  addEventListener('dragstart', (event) => event.preventDefault());
  // Firefox would click the focused button a second time.
  addEventListener(
    'keyup',
    (event) => event.code === 'Space' && event.target instanceof HTMLButtonElement && event.preventDefault(),
  );
  // A screen that turns under a finger was not meant to, and everything moves.
  screen.orientation?.addEventListener('change', () => touch.finger && current().interrupt?.());
}
