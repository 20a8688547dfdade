import { Container, Sprite, type Texture } from 'pixi.js';
import { Layer, Side } from '../../components/values.js';
import type { BulletKind } from '../../content/schema/bullet.js';
import type { Art, EntityView, ParticleBatch, Scene, SpriteLike } from '../../systems/drawing/scene.js';
import type { Atlas } from './atlas.js';
import { ParticlePool, StampLayer } from './particles.js';

/** The Pixi objects that the render system is handed, in their drawing order. */
export class PixiScene implements Scene<Texture> {
  readonly root = new Container();
  readonly views = new Map<number, EntityView<Texture>>();
  readonly effects = new StampLayer();
  readonly badges = new StampLayer();
  private readonly layers = Object.values(Layer).map(() => new Container());
  private readonly shots = [new Container(), new Container()];
  private readonly batches = [new Map<BulletKind, ParticlePool>(), new Map<BulletKind, ParticlePool>()];
  private readonly spare: Sprite[] = [];

  constructor(
    readonly atlas: Atlas,
    private readonly bulletSprite: (kind: BulletKind) => string,
  ) {
    const { layers, shots } = this;
    // Explosions go under pickups and ships, and nothing goes over what can hurt.
    this.root.addChild(layers[Layer.enemies], layers[Layer.parts], shots[Side.players], this.effects.container);
    this.root.addChild(
      layers[Layer.pickups],
      layers[Layer.players],
      this.badges.container,
      layers[Layer.beams],
      shots[Side.enemies],
    );
  }

  get particleCount(): number {
    return this.batches.flatMap((side) => [...side.values()]).reduce((count, pool) => count + pool.count, 0);
  }

  art(name: string): Art<Texture> {
    return this.atlas.art(name);
  }

  takeSprite(layer: number): Sprite {
    return this.layers[layer].addChild(this.spare.pop() ?? new Sprite({ anchor: 0.5 }));
  }

  releaseSprite(released: SpriteLike<Texture>): void {
    const sprite = released as Sprite;
    sprite.removeFromParent();
    this.spare.push(sprite);
  }

  batch(kind: BulletKind, side: number): ParticleBatch {
    let pool = this.batches[side].get(kind);
    if (!pool) {
      pool = new ParticlePool(this.atlas.still(this.bulletSprite(kind)), { position: true, rotation: kind.pointed });
      this.batches[side].set(kind, pool);
      // Small bullets draw over large ones, which would hide them.
      this.shots[side].addChild(pool.container).zIndex = -kind.radius;
    }
    return pool;
  }

  destroy(): void {
    for (const sprite of this.spare) sprite.destroy();
    this.root.destroy({ children: true });
  }
}
