import type { BulletKind } from '../../content/schema/bullet.js';
import type { SpriteSheet } from '../../content/sprite-sheet.js';
import type { Animator } from './animator.js';

// What the render system needs of a renderer. Pixi's Sprite and Particle fit these as they are; so do plain objects.

export interface SpriteLike<Texture> {
  x: number;
  y: number;
  rotation: number;
  alpha: number;
  tint: number;
  texture: Texture;
  scale: { x: number; y: number };
}

export interface ParticleLike {
  x: number;
  y: number;
  rotation: number;
}

/** One sprite file, or one "file#tag" of it. */
export interface Art<Texture> {
  sheet: SpriteSheet;
  tag?: string;
  textures: Texture[];
  /** The same frames, brightened, for a hit. */
  flashes: Texture[];
}

/** The particles of one kind of bullet. They are all alike, so any can stand for any bullet. */
export interface ParticleBatch {
  /** Makes exactly this many visible, and returns them. */
  show(count: number): readonly ParticleLike[];
}

export interface EntityView<Texture> {
  name: string;
  layer: number;
  art: Art<Texture>;
  sprite: SpriteLike<Texture>;
  animator: Animator;
  /** When it was last drawn, last fired and last began to flash, in ticks. */
  drawnAt: number;
  firedAt: number;
  flashedAt: number;
}

export interface Scene<Texture> {
  /** The render system's own memory, by spawn order. Start it empty. */
  readonly views: Map<number, EntityView<Texture>>;
  art(name: string): Art<Texture>;
  takeSprite(layer: number): SpriteLike<Texture>;
  releaseSprite(sprite: SpriteLike<Texture>): void;
  batch(kind: BulletKind, side: number): ParticleBatch;
}
