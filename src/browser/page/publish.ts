import { Sprite } from 'pixi.js';
import { type Status, status } from '../../game/status.js';
import type { Activities } from '../activity/activities.js';
import type { ArtGate } from '../activity/art-gate.js';
import type { Sound, SoundReport } from '../audio/sound.js';
import type { View } from '../view/view.js';

/** For the tests and the benchmark. Unlike `status`, it may change. */
interface Diagnostics {
  /** Whether the current world has its sprites. */
  ready: boolean;
  /** Whether that world is the title's, which the menus do not wait for. */
  isDemo: boolean;
  renderer: string;
  /** For counting the sprites on the heap. */
  spritePrototype: object;
  sound: SoundReport;
}

declare global {
  interface Window {
    starwake: { status(): Status & { screen: string }; diagnostics(): Diagnostics };
  }
}

/** Defines `window.starwake`. */
export function publish(activities: Activities, view: View, art: ArtGate, sound: Sound, halted: AbortSignal): void {
  const api: Window['starwake'] = {
    status: () => {
      const { screens, world } = activities.current;
      return { screen: halted.aborted ? 'fault' : screens.top.name, ...status(world) };
    },
    diagnostics: () => ({
      ready: art.isOpenTo(activities.current.world),
      isDemo: !activities.current.hasHud,
      renderer: view.renderer.name,
      spritePrototype: Sprite.prototype,
      sound: sound.report(),
    }),
  };
  Object.defineProperty(window, 'starwake', { value: Object.freeze(api) });
}
