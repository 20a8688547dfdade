import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Options } from '../../game/profile/profile.js';
import type { Sound } from '../audio/sound.js';
import type { ProfileStore } from '../storage/profile-store.js';

/** The options in force: those that follow the system have its answer. */
export type Settings = Options & { reducedFlashing: boolean; reducedMotion: boolean };

export function followSettings(profiles: ProfileStore): ReadonlySignal<Settings> {
  const query = matchMedia('(prefers-reduced-motion: reduce)');
  const systemCalm = signal(query.matches);
  query.addEventListener('change', () => {
    systemCalm.value = query.matches;
  });
  return computed(() => {
    const { options } = profiles.profile;
    return {
      ...options,
      reducedFlashing: options.reducedFlashing ?? systemCalm.value,
      reducedMotion: options.reducedMotion ?? systemCalm.value,
    };
  });
}

/** Keeps the volumes and the style sheets in step with the settings. */
export function applySettings(settings: ReadonlySignal<Settings>, sound: Sound): void {
  effect(() => {
    const { music, effects, dimming, reducedMotion } = settings.value;
    const root = document.documentElement;
    sound.setVolumes(music, effects);
    root.style.setProperty('--dimming', String(dimming));
    root.classList.toggle('reduced-motion', reducedMotion);
  });
}
