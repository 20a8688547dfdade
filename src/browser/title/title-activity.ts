import { effect, type ReadonlySignal } from '@preact/signals';
import type { Catalogue } from '../../content/built-in.js';
import type { World } from '../../core/world.js';
import type { Activity } from '../activity/activity.js';
import { inFull, type Music } from '../audio/sound.js';
import type { InputMap, Seating } from '../input/input-map.js';
import type { Settings } from '../page/settings.js';
import type { Size } from '../page/window-size.js';
import type { ScreenStack } from '../ui/screen-stack.js';
import type { View } from '../view/view.js';
import { Demo } from './demo.js';

interface Parts {
  catalogue: ReadonlySignal<Catalogue>;
  settings: ReadonlySignal<Settings>;
  windowSize: ReadonlySignal<Size>;
  crew: Seating;
  view: View;
}

/** The menus between runs, over a silent demo. */
export class TitleActivity implements Activity {
  readonly hasHud = false;
  private demo: Demo;
  private stopFollowingWindow: (() => void) | undefined;

  constructor(
    readonly screens: ScreenStack,
    private readonly parts: Parts,
  ) {
    this.demo = this.newDemo();
  }

  get world(): World {
    return this.demo.world;
  }

  get speed(): number {
    return this.parts.settings.value.reducedMotion ? 0 : 1;
  }

  get music(): Music {
    return inFull(this.screens.music ?? 'title');
  }

  get input(): InputMap {
    return this.screens.top.name === 'crew'
      ? { isFlying: false, keySets: ['left', 'right'], joinOnFire: this.parts.crew }
      : { isFlying: false, keySets: ['solo'] };
  }

  start(): void {
    this.stopFollowingWindow = effect(() => {
      if (this.parts.windowSize.value !== this.demo.size) this.demo = this.newDemo();
    });
  }

  end(): void {
    this.stopFollowingWindow?.();
  }

  tick(): void {
    if (this.demo.isOver) this.demo = this.newDemo();
    this.demo.step();
    this.parts.view.follow(this.world);
  }

  private newDemo(): Demo {
    return new Demo(this.parts.catalogue.value, this.parts.windowSize.value);
  }
}
