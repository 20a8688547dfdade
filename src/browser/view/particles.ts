import { Container, type IParticle, ParticleContainer, type Texture, type TextureSource } from 'pixi.js';
import type { ParticleBatch } from '../../systems/drawing/scene.js';
import { Blend, packColour, WHITE } from './blending.js';
import { blendingShader } from './blending-shader.js';

/** All that Pixi reads of a particle. Its own class is several times the size, which shows in tens of thousands. */
class Particle implements IParticle {
  x = 0;
  y = 0;
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  anchorX = 0.5;
  anchorY = 0.5;
  color: number;
  texture: Texture;

  constructor(texture: Texture, color: number) {
    this.texture = texture;
    this.color = color;
  }
}

/** Pooled particles in one ParticleContainer. Its list is written directly, as `removeParticle` is linear. */
export class ParticlePool implements ParticleBatch {
  readonly container: ParticleContainer;
  private readonly spare: Particle[] = [];
  /** How many have had their unchanging properties sent to the GPU. */
  private uploaded = 0;

  constructor(
    private readonly texture: Texture,
    dynamicProperties: Record<string, boolean>,
    /** Only a GPU blends. */
    private readonly blend?: Blend,
  ) {
    const shader = blend === undefined ? undefined : blendingShader();
    this.container = new ParticleContainer({ texture, dynamicProperties, shader });
  }

  get count(): number {
    return this.shown.length;
  }

  get shown(): Particle[] {
    return this.container.particleChildren as Particle[];
  }

  show(count: number): Particle[] {
    const { shown } = this;
    while (shown.length > count) this.spare.push(shown.pop() as Particle);
    while (shown.length < count)
      shown.push(this.spare.pop() ?? new Particle(this.texture, packColour(WHITE, 1, this.blend ?? Blend.normal)));
    if (count > this.uploaded) {
      this.uploaded = count;
      this.container.update();
    }
    return shown;
  }

  /** Sets each particle's opacity. The pool's `color` must be dynamic. */
  fade(alphaOf: (particle: IParticle) => number): void {
    for (const particle of this.shown)
      particle.color = packColour(WHITE, alphaOf(particle), this.blend ?? Blend.normal);
  }
}

export interface Stamp {
  x: number;
  y: number;
  rotation?: number;
  scale?: number;
  /** Along and across the sprite, on top of `scale`. */
  scaleX?: number;
  scaleY?: number;
  alpha?: number;
  /** These two need a GPU, and are ignored without one. The blend is the layer's own unless it is given. */
  tint?: number;
  blend?: Blend;
}

/** A layer that is drawn afresh each frame, from any frames of one atlas. */
export class StampLayer {
  readonly container = new Container();
  /** A ParticleContainer draws from one page. */
  private readonly pools = new Map<TextureSource, ParticlePool>();

  constructor(
    private readonly hasGpu: boolean,
    private readonly blend: Blend = Blend.normal,
  ) {}

  clear(): void {
    for (const pool of this.pools.values()) pool.show(0);
  }

  stamp(texture: Texture, stamp: Stamp): void {
    const {
      x,
      y,
      rotation = 0,
      scale = 1,
      scaleX = 1,
      scaleY = 1,
      alpha = 1,
      tint = WHITE,
      blend = this.blend,
    } = stamp;
    const pool = this.pools.get(texture.source) ?? this.addPool(texture);
    const { count } = pool;
    const particle = pool.show(count + 1)[count];
    particle.texture = texture;
    particle.x = x;
    particle.y = y;
    particle.rotation = rotation;
    particle.scaleX = scale * scaleX;
    particle.scaleY = scale * scaleY;
    particle.color = this.hasGpu ? packColour(tint, alpha, blend) : packColour(WHITE, alpha, Blend.normal);
  }

  private addPool(texture: Texture): ParticlePool {
    const changing = { position: true, rotation: true, vertex: true, uvs: true, color: true };
    const pool = new ParticlePool(texture, changing, this.hasGpu ? this.blend : undefined);
    this.pools.set(texture.source, pool);
    // Pixel art goes underneath, where an accessory cannot hide the ship's hitbox.
    this.container.addChildAt(pool.container, texture.source.scaleMode === 'nearest' ? 0 : this.pools.size - 1);
    return pool;
  }
}
