import type { Composition } from './compose.js';
import type { FieldScenery, FieldShowing } from './field-scenery.js';
import { type Flat, veil } from './flat.js';
import { HtmlLayer } from './html-layer.js';
import { TERRAIN_SHARE, washOf } from './light.js';
import type { SceneryPictures } from './scenery-pictures.js';

/** With no GPU: the window's backdrop shows through the field, and terrain and weather are HTML under the canvas. */
export class PlainField implements FieldScenery {
  readonly terrain: HtmlLayer;
  private readonly front: HtmlLayer;

  constructor(field: HTMLElement, pictures: SceneryPictures) {
    this.terrain = new HtmlLayer('terrain', pictures);
    this.front = new HtmlLayer('weather', pictures);
    field.prepend(this.terrain.element, this.front.element);
  }

  show({ back, glare, front, light }: Composition, { field, window, hasTerrain }: FieldShowing): Flat[] {
    const { colour, opacity } = washOf(light);
    // The wash is in two parts, which add up to it over the backdrop.
    const over = hasTerrain || front.some((flat) => flat.opacity > 0) ? opacity * TERRAIN_SHARE : 0;
    this.front.moveTo(-field.x, -field.y);
    this.front.show([...front, ...veil('light', field, colour, over)]);
    return [...back, ...veil('light', window, colour, 1 - (1 - opacity) / (1 - over)), ...glare];
  }

  destroy(): void {
    this.terrain.element.remove();
    this.front.element.remove();
  }
}
