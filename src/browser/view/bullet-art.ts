import { Rectangle, Texture } from 'pixi.js';
import type { BulletKind } from '../../content/schema/bullet.js';
import type { BulletStyle } from '../../game/profile/profile.js';
import { BULLET_COLOURS } from './bullet-hues.js';
import { paintBullet, solidRadius, spriteColour } from './bullet-painter.js';
import { pageOf } from './canvases.js';
import type { Pictures } from './pictures.js';

/** Enlarged this much, a bullet's rim would be a thick black band. */
const THICK_RIM_SCALE = 1.6;

export interface BulletLook extends Pick<BulletKind, 'sprite' | 'radius' | 'hue' | 'size'> {
  style: BulletStyle;
  /** A player's shot may be smaller than its hitbox, and has no rim. */
  isHostile: boolean;
}

/**
 * Bullets that are not simply their sprite, each baked once at the size that it is shown. A tint would be cheaper, but
 * it would colour the core too, and the canvas renderer draws no tinted particle.
 */
export class BulletArt {
  private readonly textures = new Map<string, Texture>();
  private readonly colours = new Map<string, number>();
  private readonly solidRadii = new Map<string, number>();

  /** `density` is device pixels to a field pixel. */
  constructor(
    private readonly pictures: Pictures,
    private readonly density: number,
  ) {}

  /** Nothing, if the sprite will do as it is. */
  textureFor({ sprite, radius, hue, size, style, isHostile }: BulletLook): Texture | undefined {
    const scale = size * (isHostile ? Math.max(1, radius / this.solidRadiusOf(sprite)) : 1);
    const needsRim = isHostile && !sprite.startsWith('bullet-');
    if (hue === undefined && scale === 1 && !needsRim) return undefined;
    const key = [sprite, radius, hue, size, style, isHostile].join();
    const known = this.textures.get(key);
    if (known) return known;

    const colours = BULLET_COLOURS[style];
    const part = this.pictures.part(sprite);
    const { canvas, resolution } = paintBullet(part, this.density, {
      scale,
      colour: hue && colours[hue],
      hitRadius: isHostile ? radius * size : 0,
      thinsRim: isHostile && !needsRim && scale >= THICK_RIM_SCALE && style !== 'contrast',
      rim: needsRim ? { colour: colours[hue ?? (style === 'standard' ? 'pink' : 'yellow')], style } : undefined,
    });
    const texture = new Texture({
      source: pageOf(canvas, resolution, false),
      frame: new Rectangle(0, 0, canvas.width / resolution, canvas.height / resolution),
    });
    this.textures.set(key, texture);
    return texture;
  }

  /** A sprite's most vivid colour. */
  colourOf(sprite: string): number {
    const colour = this.colours.get(sprite) ?? spriteColour(this.pictures.part(sprite));
    this.colours.set(sprite, colour);
    return colour;
  }

  destroy(): void {
    for (const texture of this.textures.values()) texture.destroy(true);
  }

  private solidRadiusOf(sprite: string): number {
    const radius = this.solidRadii.get(sprite) ?? solidRadius(this.pictures.part(sprite));
    this.solidRadii.set(sprite, radius);
    return radius;
  }
}
