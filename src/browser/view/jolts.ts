import type { Point } from '../../core/maths.js';

/** With the fade that follows each, this keeps well under three flashes a second. */
const FLASH_GAP_MS = 500;
const FLASH_MS = 380;
const SHAKE_DECAY = 0.88;

/** Camera shake and large-area flashes. */
export class Jolts {
  readonly element = Object.assign(document.createElement('div'), { className: 'flash' });
  private force = 0;
  private flashedAt = -Infinity;

  shake(force: number): void {
    this.force = Math.max(this.force, force);
  }

  /** This frame's offset, in field pixels. */
  offset(ticks: number): Point {
    this.force = this.force < 0.3 ? 0 : this.force * SHAKE_DECAY ** ticks;
    const reach = ticks > 0 ? this.force : 0;
    return { x: (Math.random() * 2 - 1) * reach, y: (Math.random() * 2 - 1) * reach };
  }

  flash(colour: string): void {
    if (performance.now() - this.flashedAt < FLASH_GAP_MS) return;
    this.flashedAt = performance.now();
    // Strongest at the edges, so that bullets stay clear in the middle.
    this.element.style.background = `radial-gradient(transparent 35%, ${colour})`;
    this.element.animate({ opacity: [0.65, 0] }, { duration: FLASH_MS, easing: 'ease-out' });
  }
}
