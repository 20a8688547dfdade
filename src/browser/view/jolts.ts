import type { Point } from '../../core/maths.js';

/** With the fade that follows each, this keeps well under three flashes a second. */
const FLASH_GAP_MS = 500;
const FLASH_MS = 380;
const FLASH_OPACITY = 0.65;
const SHAKE_DECAY = 0.88;

export interface Flash {
  colour: string;
  opacity: number;
}

/** Camera shake and large-area flashes. */
export class Jolts {
  readonly element = Object.assign(document.createElement('div'), { className: 'flash' });
  private force = 0;
  private last = { at: -Infinity, colour: '' };
  private heldAt = -Infinity;

  /** The flash that `element` shows, for scenery that is drawn over it. */
  get currentFlash(): Flash | undefined {
    const left = 1 - (performance.now() - this.last.at) / FLASH_MS;
    return left > 0 ? { colour: this.last.colour, opacity: FLASH_OPACITY * left ** 1.5 } : undefined;
  }

  shake(force: number): void {
    this.force = Math.max(this.force, force);
  }

  /** This frame's offset, in field pixels. */
  offset(ticks: number): Point {
    this.force = this.force < 0.3 ? 0 : this.force * SHAKE_DECAY ** ticks;
    const reach = ticks > 0 ? this.force : 0;
    return { x: (Math.random() * 2 - 1) * reach, y: (Math.random() * 2 - 1) * reach };
  }

  /** Something else is flashing, and uses up the allowance. */
  holdFlashes(): void {
    this.heldAt = performance.now();
  }

  flash(colour: string): void {
    if (performance.now() - this.heldAt < FLASH_GAP_MS) return;
    this.holdFlashes();
    this.last = { at: performance.now(), colour };
    // Strongest at the edges, so that bullets stay clear in the middle.
    this.element.style.background = `radial-gradient(transparent 35%, ${colour})`;
    this.element.animate({ opacity: [FLASH_OPACITY, 0] }, { duration: FLASH_MS, easing: 'ease-out' });
  }
}
