import { Container, Graphics, type Renderer } from 'pixi.js';
import type { BulletKind } from '../../content/schema/bullet.js';
import type { Point } from '../../core/maths.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';
import type { BulletStyle } from '../../game/profile/profile.js';
import { renderSystem } from '../../systems/render.js';
import { hasRadio } from '../../systems/stage/radio.js';
import { Atlas } from './atlas.js';
import { Backdrop } from './backdrop.js';
import { BADGE_SPRITES, drawBadges } from './badges.js';
import { EFFECT_SPRITES } from './bursts.js';
import { resizeCanvas } from './canvas-size.js';
import { Effects } from './effects.js';
import { showAmbience, showEvent } from './event-effects.js';
import { drawHitboxes } from './hitboxes.js';
import { Jolts } from './jolts.js';
import { applyLayout, type Layout, layOut } from './layout.js';
import type { Pictures } from './pictures.js';
import { PixiScene } from './pixi-scene.js';
import { placeNamed } from './places.js';
import { Surface } from './surface.js';
import { TerrainView } from './terrain.js';

export interface ViewOptions {
  hasHud: boolean;
  bullets: BulletStyle;
  showHitbox: boolean;
  reducedMotion: boolean;
  debug: boolean;
}

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Everything that is drawn of a world: backdrop, terrain, sprites and effects. */
export class View {
  readonly effects = new Effects();
  readonly jolts = new Jolts();
  layout: Layout = layOut({ x: 0, y: 0, width: 1, height: 1 }, { width: 1, height: 1 }, false);
  private scene: PixiScene | undefined;
  private readonly stage = new Container();
  private readonly hitboxes = new Graphics();
  readonly backdrop: Backdrop;
  readonly surface: Surface;
  private terrain: TerrainView | undefined;
  private world: World | undefined;
  private alpha = 1;
  /** What the layout and the atlas were last made for. */
  private builtFor = { layout: '', atlas: '' };

  constructor(
    renderer: Renderer,
    readonly pictures: Pictures,
  ) {
    this.backdrop = new Backdrop(element('backdrop'), pictures);
    this.surface = new Surface(renderer);
    element('field').append(this.jolts.element, this.surface.canvas);
    new ResizeObserver(() => {
      this.builtFor.layout = '';
    }).observe(element('safe-area'));
  }

  get renderer(): Renderer {
    return this.surface.renderer;
  }

  /** Makes everything again at the next frame: after a lost context, or a changed picture. */
  invalidate(): void {
    this.builtFor = { layout: '', atlas: '' };
  }

  /** Call it after each tick that is to be seen. */
  follow(world: World): void {
    this.adopt(world);
    for (const event of world.events) showEvent(this.effects, world, event, this.drawnAt);
    showAmbience(this.effects, world);
  }

  /** `ticks` is the game time since the last frame, and need not be whole. */
  draw(world: World, alpha: number, ticks: number, options: ViewOptions): void {
    this.adopt(world);
    const scene = this.prepare(world, options);
    const { camera } = world.state;
    const { scale } = this.layout;
    const shake = this.jolts.offset(ticks);
    const corner = {
      x: camera.previousX + (camera.x - camera.previousX) * alpha + shake.x,
      y: camera.previousY + (camera.y - camera.previousY) * alpha + shake.y,
    };
    this.alpha = alpha;
    renderSystem(world, scene, alpha);
    drawBadges(world, scene, this.drawnAt, options.showHitbox);
    this.effects.draw(scene.effects, scene.atlas, ticks);
    if (options.debug) drawHitboxes(world, scene.root.addChild(this.hitboxes));
    scene.root.position.set(-corner.x * scale, -corner.y * scale);
    this.terrain?.follow(corner);
    if (options.reducedMotion) this.backdrop.move(0, 0);
    else this.backdrop.move(ticks / TICKS_PER_SECOND, Math.max(0, corner.x - shake.x) * scale);
    this.surface.render(this.stage);
  }

  private readonly drawnAt = (entity: number): Point => {
    const { x, y, previousX, previousY } = (this.world as World).components.Position;
    return {
      x: previousX[entity] + (x[entity] - previousX[entity]) * this.alpha,
      y: previousY[entity] + (y[entity] - previousY[entity]) * this.alpha,
    };
  };

  private adopt(world: World): void {
    if (world === this.world) return;
    this.world = world;
    this.effects.clear();
    this.builtFor.layout = '';
  }

  private prepare(world: World, { hasHud, bullets }: ViewOptions): PixiScene {
    const key = [devicePixelRatio, hasHud, bullets].join();
    if (this.scene && key === this.builtFor.layout) return this.scene;
    this.builtFor.layout = key;
    const { stage } = world.content;
    const room = element(hasHud ? 'safe-area' : 'backdrop').getBoundingClientRect();
    this.layout = layOut(room, stage.field, hasHud, hasRadio(world.content));
    const { field, scale } = this.layout;
    applyLayout(this.layout);
    resizeCanvas(this.renderer, field, devicePixelRatio);
    this.backdrop.show(stage.place);
    this.backdrop.resize(this.layout);
    this.terrain?.element.remove();
    this.terrain = world.map && new TerrainView(world.map, placeNamed(stage.place), stage.field, scale);
    if (this.terrain) element('field').prepend(this.terrain.element);
    this.scene = this.buildScene(world, bullets, Math.ceil(scale * devicePixelRatio * 4) / 4);
    this.stage.addChild(this.scene.root).scale.set(scale);
    return this.scene;
  }

  private buildScene({ content, tables, setup }: World, style: BulletStyle, density: number): PixiScene {
    const bulletSprite = ({ sprite }: BulletKind): string =>
      this.pictures.names.includes(`${sprite}-${style}`) ? `${sprite}-${style}` : sprite;
    const accessory = setup.loadout.accessory ? [content.accessories[setup.loadout.accessory].sprite] : [];
    const names = [
      ...tables.sprites.names,
      ...tables.bullets.kinds.map(bulletSprite),
      ...accessory,
      ...EFFECT_SPRITES,
      ...BADGE_SPRITES,
    ];
    const key = [density, ...names].join();
    const old = this.scene;
    const atlas = old && key === this.builtFor.atlas ? old.atlas : new Atlas(this.pictures, names, density);
    this.builtFor.atlas = key;
    this.hitboxes.removeFromParent();
    old?.destroy();
    if (old && old.atlas !== atlas) old.atlas.destroy();
    return new PixiScene(atlas, bulletSprite, style);
  }
}
