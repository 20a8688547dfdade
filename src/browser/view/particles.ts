import { type IParticle, ParticleContainer, type Texture } from 'pixi.js';
import type { ParticleBatch } from '../../systems/shared/scene.js';

/** All that Pixi reads of a particle. Its own class is several times the size, which shows in tens of thousands. */
class Particle implements IParticle {
  x = 0;
  y = 0;
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  anchorX = 0.5;
  anchorY = 0.5;
  /** Opacity in the top byte, over white. */
  color = -1;
  texture: Texture;

  constructor(texture: Texture) {
    this.texture = texture;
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
  ) {
    this.container = new ParticleContainer({ texture, dynamicProperties });
  }

  show(count: number): Particle[] {
    const shown = this.container.particleChildren as Particle[];
    while (shown.length > count) this.spare.push(shown.pop() as Particle);
    while (shown.length < count) shown.push(this.spare.pop() ?? new Particle(this.texture));
    if (count > this.uploaded) {
      this.uploaded = count;
      this.container.update();
    }
    return shown;
  }
}

export interface Stamp {
  x: number;
  y: number;
  rotation?: number;
  scale?: number;
  alpha?: number;
}

/** A layer that is drawn afresh each frame, from any frames of one atlas. */
export class StampLayer {
  readonly container: ParticleContainer;
  private readonly pool: ParticlePool;

  constructor(anyTexture: Texture) {
    this.pool = new ParticlePool(anyTexture, { position: true, rotation: true, vertex: true, uvs: true, color: true });
    this.container = this.pool.container;
  }

  clear(): void {
    this.pool.show(0);
  }

  stamp(texture: Texture, { x, y, rotation = 0, scale = 1, alpha = 1 }: Stamp): void {
    const count = this.container.particleChildren.length;
    const particle = this.pool.show(count + 1)[count];
    particle.texture = texture;
    particle.x = x;
    particle.y = y;
    particle.rotation = rotation;
    particle.scaleX = particle.scaleY = scale;
    particle.color = ((alpha * 255) << 24) | 0xffffff;
  }
}
