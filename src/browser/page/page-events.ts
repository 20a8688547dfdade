import type { Activities } from '../activity/activities.js';
import type { Sound } from '../audio/sound.js';
import type { Devices } from '../input/devices.js';
import { PROFILE_KEY, type ProfileStore } from '../storage/profile-store.js';
import type { RecordStore } from '../storage/record-store.js';
import { GRAPHICS_RESET } from '../ui/lost-graphics.js';
import type { View } from '../view/view.js';

/** Stops play when the player looks away, and saves it when the page closes. */
export function followAttention(activities: Activities, devices: Devices, sound: Sound, halted: AbortSignal): void {
  const lookAway = (): void => {
    devices.releaseAll();
    activities.current.interrupt?.();
  };
  const showOrHide = (): void => {
    if (document.hidden) lookAway();
    sound.setHidden(document.hidden);
  };
  // After a fault the world may be half way through a tick, and must not replace the last good save.
  const untilHalted = { signal: halted };
  addEventListener('blur', lookAway, untilHalted);
  addEventListener('pagehide', () => activities.current.save?.(), untilHalted);
  document.addEventListener('visibilitychange', showOrHide, untilHalted);
  // Escape leaves fullscreen without reaching the page, and the player meant it to pause.
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || lookAway(), untilHalted);
}

/** Takes in what other tabs save. A tab that slept has not heard of it, so it looks again on waking. */
export function followOtherTabs(profiles: ProfileStore, records: RecordStore): void {
  const lookBack = (): void => {
    profiles.refresh();
    void records.refresh();
  };
  addEventListener('focus', lookBack);
  document.addEventListener('visibilitychange', () => document.hidden || lookBack());
  addEventListener('storage', ({ key }) => (key === PROFILE_KEY || key === null) && profiles.refresh());
}

/** Nothing may hurt a player who cannot see it. Returns what to call once a frame. */
export function guardGraphics(activities: Activities, view: View, halted: AbortSignal): () => void {
  const interrupt = (): void => activities.current.interrupt?.(GRAPHICS_RESET);
  view.surface.onChange = () => {
    // A reset can wipe the atlas and the terrain too.
    view.invalidate();
    if (!halted.aborted) interrupt();
  };
  return () => {
    if (view.surface.isLost) interrupt();
  };
}
