import { Container, Sprite, Texture } from 'pixi.js';
import type { Flat, FlatLayer } from './flat.js';
import { type FlatTextures, isSolid } from './flat-textures.js';

/** Flats as Pixi sprites, which filters can reach. */
export class PixiLayer implements FlatLayer {
  readonly container = new Container<Sprite>();

  constructor(private readonly textures: FlatTextures) {}

  show(flats: readonly Flat[]): void {
    const { container, textures } = this;
    let count = 0;
    for (const flat of flats) {
      if (flat.opacity === 0) {
        if (!isSolid(flat)) textures.prepare(flat);
        continue;
      }
      const sprite = container.children[count++] ?? container.addChild(new Sprite({ anchor: 0.5 }));
      const { x, y, width, height, flipX, flipY } = flat;
      const texture = textures.of(flat);
      sprite.texture = texture;
      sprite.visible = true;
      sprite.alpha = flat.opacity;
      sprite.tint = isSolid(flat) ? String(flat.fill) : 0xffffff;
      sprite.position.set(x + width / 2, y + height / 2);
      sprite.scale.set((flipX ? -width : width) / texture.width, (flipY ? -height : height) / texture.height);
    }
    for (const spare of container.children.slice(count)) {
      spare.visible = false;
      spare.texture = Texture.EMPTY;
    }
  }

  moveTo(x: number, y: number): void {
    this.container.position.set(x, y);
  }
}
