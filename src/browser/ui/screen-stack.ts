import { type Signal, signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { Sound } from '../audio/sound.js';

/** One opening of a menu, or of the flight itself. */
export interface Screen {
  /** What `status().screen` reports. */
  name: string;
  /** Shown while it is on top. */
  Content?: FunctionComponent;
  /** Shown under the screens that open over it too. */
  Hud?: FunctionComponent;
  /** What going back does. By default it closes the screen; null is no way back. */
  back?: (() => void) | null;
  hasOwnBackSound?: boolean;
  /** The browser's Back leaves the page from here. */
  isHome?: boolean;
  /** It opened while fire may still be held: see FireGuard. */
  isUnasked?: boolean;
  /** In place of the activity's own. */
  music?: string;
  /** The menu item that had the focus last, to return to. */
  focusIndex?: number;
}

/** An activity's screens, each open over the one before. */
export class ScreenStack {
  private readonly stack: Signal<Screen[]>;

  constructor(
    private readonly sound: Sound,
    first: Screen,
    ...others: Screen[]
  ) {
    this.stack = signal([first, ...others]);
  }

  get bottom(): Screen {
    return this.stack.value[0];
  }

  get top(): Screen {
    return this.stack.value[this.stack.value.length - 1];
  }

  /** Whether anything is open over the bottom screen. */
  get isCovered(): boolean {
    return this.stack.value.length > 1;
  }

  get music(): string | undefined {
    return this.stack.value.findLast(({ music }) => music)?.music;
  }

  /** Replaces them all. */
  show(screen: Screen): void {
    this.stack.value = [screen];
  }

  /** Goes back to the bottom screen, as if it had just opened, and opens these over it. */
  restart(...others: Screen[]): void {
    this.stack.value = [{ ...this.bottom, focusIndex: undefined }, ...others];
  }

  open(screen: Screen): void {
    this.stack.value = [...this.stack.value, screen];
  }

  /** The bottom screen stays. */
  close(screen = this.top): void {
    this.stack.value = this.stack.value.filter((each, depth) => each !== screen || depth === 0);
  }

  replace(screen: Screen): void {
    this.stack.value = this.stack.value.with(-1, screen);
  }

  /** Escape, the pad's back button, the browser's Back and the button on the screen all come here. */
  back(): void {
    const { back = () => this.close(), hasOwnBackSound } = this.top;
    if (!back) return;
    if (!hasOwnBackSound) this.sound.effect('menu-back');
    back();
  }
}
