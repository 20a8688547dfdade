import type { Setting, Transition } from '../content/schema/scene.js';
import type { Stage } from '../content/schema/stage.js';

/** The scene that shows, and the one that it takes over from, `over` the ticks `since` it began. */
export interface SettingState {
  now: Setting;
  before: Setting;
  since: number;
  over: number;
  transition: Transition;
}

export function openingSetting({ place, light, weather, music, arrangement }: Stage): SettingState {
  const now = { place, light, weather, music, arrangement };
  return { now, before: now, since: 0, over: 0, transition: 'cut' };
}
