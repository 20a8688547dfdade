import type { Place } from '../../../content/schema/place.js';
import type { Size } from '../layout.js';
import type { Pictures } from '../pictures.js';

const addressOf = (pictures: Pictures, name: string): string => pictures.address(`backdrops/${name}.svg`);

/** The pictures of places and weather. Each loads when it is first asked for, and is left out until then. */
export class SceneryPictures {
  private readonly images = new Map<string, HTMLImageElement>();

  /** `onLoad` is called as each arrives. */
  constructor(
    private readonly pictures: Pictures,
    private readonly onLoad: () => void,
  ) {}

  image(name: string): HTMLImageElement {
    const image =
      this.images.get(name) ?? Object.assign(new Image(), { onload: this.onLoad, src: addressOf(this.pictures, name) });
    this.images.set(name, image);
    return image;
  }

  readonly sizeOf = (name: string): Size | undefined => {
    const { complete, naturalWidth: width, naturalHeight: height } = this.image(name);
    return complete && width > 0 ? { width, height } : undefined;
  };
}

export const gradientOf = (colours: readonly string[]): string =>
  `linear-gradient(${(colours.length > 1 ? colours : [...colours, ...colours]).join()})`;

/** A place at rest, as a CSS background image for a menu. */
export function postcardOf({ sky, horizon, layers }: Place, pictures: Pictures): string {
  const shown = layers.filter(({ detail }) => !detail).sort((a, b) => b.depth - a.depth);
  const names = [...shown.map(({ picture }) => picture), ...(horizon ? [horizon] : [])];
  return [...names.map((name) => `url("${addressOf(pictures, name)}")`), ...(sky ? [gradientOf(sky)] : [])].join();
}
