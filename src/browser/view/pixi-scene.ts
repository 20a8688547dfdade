import { Container, Sprite, type Texture } from 'pixi.js';
import { Layer, Side } from '../../components/values.js';
import type { BulletKind } from '../../content/schema/bullet.js';
import type { BulletStyle } from '../../game/profile/profile.js';
import type { Art, EntityView, ParticleBatch, Scene, SpriteLike } from '../../systems/drawing/scene.js';
import type { Atlas } from './atlas.js';
import { Blend, WHITE } from './blending.js';
import { BULLET_COLOURS } from './bullet-hues.js';
import { ParticlePool, StampLayer } from './particles.js';

const SHOTS_OPACITY = { usual: 0.64, calm: 0.21 };
const NO_PARTICLES = [] as const;
const isPlayersShot = ({ sprite }: BulletKind): boolean => sprite.startsWith('shot-');

/** The bullets of one kind and side. */
export interface Shoal {
  pool: ParticlePool;
  kind: BulletKind;
  colour: number;
}

/** The Pixi objects that the render system is handed, in their drawing order. */
export class PixiScene implements Scene<Texture> {
  readonly root = new Container();
  readonly views = new Map<number, EntityView<Texture>>();
  readonly effects: StampLayer;
  /** Players' fire goes under fliers, and its flares, stardust and gauges over them. */
  readonly fire: StampLayer;
  readonly glitter: StampLayer;
  readonly shades: StampLayer;
  readonly badges: StampLayer;
  readonly warnings: StampLayer;
  readonly beamSources: StampLayer;
  /** Under fliers, and under ground targets. */
  readonly low: StampLayer;
  readonly ground: StampLayer;
  /** These four are used only with a GPU. */
  readonly shadows = new StampLayer(true);
  readonly light = new StampLayer(true, Blend.faint);
  readonly auras = new StampLayer(true, Blend.luminous);
  readonly halos = new StampLayer(true, Blend.luminous);
  /** By side. */
  readonly shoals: Shoal[][] = [[], []];
  private readonly layers: Record<number, Container> = Object.fromEntries(
    Object.values(Layer).map((layer) => [layer, new Container()]),
  );
  private readonly shots = [new Container(), new Container()];
  private readonly batches = [new Map<BulletKind, ParticleBatch>(), new Map<BulletKind, ParticleBatch>()];
  private readonly spare: Sprite[] = [];

  constructor(
    readonly atlas: Atlas,
    private readonly bulletSprite: (kind: BulletKind) => string,
    readonly bulletStyle: BulletStyle = 'standard',
    readonly hasGpu = false,
  ) {
    this.effects = new StampLayer(hasGpu);
    this.fire = new StampLayer(hasGpu, Blend.luminous);
    this.glitter = new StampLayer(hasGpu, Blend.luminous);
    this.shades = new StampLayer(hasGpu);
    this.badges = new StampLayer(hasGpu);
    this.warnings = new StampLayer(hasGpu, Blend.luminous);
    this.beamSources = new StampLayer(hasGpu);
    this.low = new StampLayer(hasGpu);
    this.ground = new StampLayer(hasGpu);
    const { layers, shots } = this;
    // Light multiplies what is under it, so it brings out the scenery's detail and leaves black space black.
    this.light.container.blendMode = 'multiply';
    // Explosions go under pickups and ships, and nothing goes over what can hurt.
    const order = [
      ...[this.ground, layers[Layer.ground], this.shadows, this.light, this.auras, this.low],
      ...[shots[Side.players], this.fire, this.shades, layers[Layer.enemies], layers[Layer.parts], this.effects],
      ...[this.glitter, this.halos, this.warnings, layers[Layer.pickups], layers[Layer.players], this.badges],
      ...[layers[Layer.beams], this.beamSources, shots[Side.enemies]],
    ];
    for (const layer of order) this.root.addChild(layer instanceof StampLayer ? layer.container : layer);
  }

  get particleCount(): number {
    return this.shoals.flat().reduce((count, { pool }) => count + pool.count, 0);
  }

  art(name: string): Art<Texture> {
    return this.atlas.art(name);
  }

  /** A torrent of bright shots flickers as it passes, so they are translucent, and faint with reduced flashing. */
  calmShots(isCalm: boolean): void {
    this.shots[Side.players].alpha = SHOTS_OPACITY[isCalm ? 'calm' : 'usual'];
  }

  /** The colour of a bullet's light. */
  colourOf(kind: BulletKind): number {
    return kind.hue ? BULLET_COLOURS[this.bulletStyle][kind.hue] : this.atlas.bullets.colourOf(this.bulletSprite(kind));
  }

  takeSprite(layer: number): Sprite {
    return this.layers[layer].addChild(this.spare.pop() ?? new Sprite({ anchor: 0.5 }));
  }

  releaseSprite(released: SpriteLike<Texture>): void {
    const sprite = released as Sprite;
    sprite.removeFromParent();
    sprite.zIndex = 0;
    this.spare.push(sprite);
  }

  /** Puts a ship's sprite over its wingmen. It is named by its spawn order. */
  raise(order: number): void {
    const sprite = this.views.get(order)?.sprite as Sprite | undefined;
    if (!sprite) return;
    sprite.zIndex = 1;
  }

  batch(kind: BulletKind, side: number): ParticleBatch {
    const batch = this.batches[side].get(kind) ?? this.addBatch(kind, side);
    this.batches[side].set(kind, batch);
    return batch;
  }

  destroy(): void {
    for (const sprite of this.spare) sprite.destroy();
    this.root.destroy({ children: true });
  }

  /** Every kind is asked for on both sides at a stage's first frame, which is the time to bake those that may be fired. */
  private addBatch(kind: BulletKind, side: number): ParticleBatch {
    const isHostile = side === Side.enemies;
    let pool = isHostile !== isPlayersShot(kind) ? this.addPool(kind, side) : undefined;
    return {
      show: (count) => {
        if (count > 0) pool ??= this.addPool(kind, side);
        return pool?.show(count) ?? NO_PARTICLES;
      },
    };
  }

  private addPool(kind: BulletKind, side: number): ParticlePool {
    const sprite = this.bulletSprite(kind);
    const look = { ...kind, sprite, style: this.bulletStyle, isHostile: side === Side.enemies };
    const texture = this.atlas.bullets.textureFor(look) ?? this.atlas.still(sprite);
    const blend = side === Side.players ? Blend.luminous : Blend.normal;
    const changing = { position: true, rotation: kind.pointed, color: side === Side.players };
    const pool = new ParticlePool(texture, changing, this.hasGpu ? blend : undefined);
    this.shoals[side].push({ pool, kind, colour: this.hasGpu ? this.colourOf(kind) : WHITE });
    // Small bullets draw over large ones, which would hide them.
    this.shots[side].addChild(pool.container).zIndex = -kind.radius * kind.size;
    return pool;
  }
}
