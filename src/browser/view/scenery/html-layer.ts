import type { Flat, FlatLayer } from './flat.js';
import { gradientOf, type SceneryPictures } from './scenery-pictures.js';

/** Whole device pixels spare the compositor from resampling a layer. */
const snap = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
const translation = (x: number, y: number): string => `translate(${snap(x)}px, ${snap(y)}px)`;

/** Flats as elements moved by transforms. With no GPU the browser composites these far more cheaply than a canvas. */
export class HtmlLayer implements FlatLayer {
  readonly element = document.createElement('div');
  private shown = new Map<string, { flat: Flat; element: HTMLElement }>();

  constructor(
    name: string,
    private readonly pictures: SceneryPictures,
  ) {
    this.element.className = `flats ${name}`;
  }

  show(flats: readonly Flat[]): void {
    const before = this.shown;
    this.shown = new Map();
    let unseenAdded = 0;
    for (const flat of flats) {
      if (flat.isDetail) continue;
      const last = before.get(flat.key);
      // A new picture takes the browser many milliseconds, so the next scene's come one to a frame.
      if (!last && flat.opacity === 0 && unseenAdded++ > 0) continue;
      const element = flat.canvas ?? last?.element ?? document.createElement('div');
      this.restyle(element.style, flat, last?.element === element ? last.flat : undefined);
      this.shown.set(flat.key, { flat, element });
    }
    for (const [key, { element }] of before) if (this.shown.get(key)?.element !== element) element.remove();
    // An element that is moved in the document is drawn afresh, so those in order are left alone.
    let next = this.element.firstChild;
    for (const { element } of this.shown.values()) {
      if (element === next) next = element.nextSibling;
      else this.element.insertBefore(element, next);
    }
  }

  moveTo(x: number, y: number): void {
    this.element.style.transform = translation(x, y);
  }

  private restyle(style: CSSStyleDeclaration, flat: Flat, last?: Flat): void {
    const { x, y, width, height, opacity, picture, fill = [], flipX, flipY, crop = 0 } = flat;
    if (width !== last?.width || height !== last.height || crop !== (last.crop ?? 0)) {
      style.width = `${width - 2 * crop}px`;
      style.backgroundSize = `${width}px 100%`;
      style.height = `${height}px`;
    }
    if (picture !== last?.picture || fill.join() !== (last?.fill ?? []).join()) {
      const images = picture ? [`url("${this.pictures.image(picture).src}")`] : [];
      style.backgroundImage = [...images, ...(fill.length > 1 ? [gradientOf(fill)] : [])].join();
      // With a colour the browser knows that it is opaque, and skips what lies under it.
      style.backgroundColor = fill[0] ?? '';
    }
    if (opacity !== last?.opacity) style.opacity = String(opacity || 1);
    // The browser draws what is just off the screen in its spare time, but not what is transparent.
    const place = opacity === 0 ? translation(0, innerHeight + 1) : translation(x + crop, y);
    style.transform = `${place} scale(${flipX ? -1 : 1}, ${flipY ? -1 : 1})`;
  }
}
