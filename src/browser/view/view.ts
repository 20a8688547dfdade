import { Container, Graphics, type Renderer } from 'pixi.js';
import type { BulletKind } from '../../content/schema/bullet.js';
import type { Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import type { BulletStyle } from '../../game/profile/profile.js';
import { renderSystem } from '../../systems/render.js';
import { hasRadio } from '../../systems/stage/radio.js';
import { showAmbience } from './ambience.js';
import { Atlas } from './atlas.js';
import { drawBadges } from './badges.js';
import { drawBeamSources } from './beams.js';
import { resizeCanvas } from './canvas-size.js';
import { Effects } from './effects.js';
import { showEvent } from './event-effects.js';
import { type Foothold, footholdsIn } from './footholds.js';
import { drawHitboxes } from './hitboxes.js';
import { Jolts } from './jolts.js';
import { applyLayout, type Layout, layOut } from './layout.js';
import { drawLighting } from './light/lighting.js';
import { Ripples } from './light/ripples.js';
import type { Pictures } from './pictures.js';
import { PixiScene } from './pixi-scene.js';
import { drawClearings } from './power/clearing.js';
import { drawPower } from './power/power.js';
import { cameraAt } from './scenery/framing.js';
import { Scenery, type SceneryOptions } from './scenery/scenery.js';
import { spritesOf, styledSprite } from './sprite-list.js';
import { Surface } from './surface.js';
import { renderThinned } from './thinning.js';
import { drawWarnings } from './warnings.js';

export interface ViewOptions extends SceneryOptions {
  hasHud: boolean;
  bullets: BulletStyle;
  showHitbox: boolean;
  debug: boolean;
  /** Above 1, it draws with fewer pixels, and leaves out the bullets that others hide. */
  coarseness: number;
}

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Everything that is drawn of a world: scenery, sprites and effects. */
export class View {
  readonly effects = new Effects();
  readonly jolts = new Jolts();
  layout: Layout = layOut({ x: 0, y: 0, width: 1, height: 1 }, { width: 1, height: 1 }, false);
  private scene: PixiScene | undefined;
  private readonly stage = new Container();
  private readonly hitboxes = new Graphics();
  readonly scenery: Scenery;
  readonly surface: Surface;
  private world: World | undefined;
  private readonly ripples: Ripples;
  private footholds: Foothold[] = [];
  private alpha = 1;
  /** What the layout and the atlas were last made for. */
  private builtFor = { layout: '', atlas: '' };

  constructor(
    renderer: Renderer,
    readonly pictures: Pictures,
  ) {
    this.surface = new Surface(renderer);
    const { surface, jolts } = this;
    const stage = this.stage.addChild(new Container());
    this.ripples = new Ripples(stage);
    const [backdrop, field] = [element('backdrop'), element('field')];
    this.scenery = new Scenery({ backdrop, field, stage, surface, jolts, pictures });
    field.append(jolts.element, surface.canvas);
    new ResizeObserver(() => {
      this.builtFor.layout = '';
    }).observe(element('safe-area'));
  }

  get renderer(): Renderer {
    return this.surface.renderer;
  }

  /** Whether the canvas is out of date even though the world has not moved. */
  get isStale(): boolean {
    return this.builtFor.layout === '';
  }

  /** Makes everything again at the next frame: after a lost context, or a changed picture. */
  invalidate(): void {
    this.builtFor = { layout: '', atlas: '' };
    this.scenery.invalidate();
  }

  /** Call it after each tick that is to be seen. */
  follow(world: World): void {
    this.adopt(world);
    for (const event of world.events) showEvent(this.effects, world, event, this.drawnAt, this.footholds);
    this.footholds = footholdsIn(world);
    showAmbience(this.effects, world);
  }

  /** `ticks` is the game time since the last frame, and need not be whole. */
  draw(world: World, alpha: number, ticks: number, options: ViewOptions): void {
    this.adopt(world);
    const scene = this.prepare(world, options);
    const { scale } = this.layout;
    const shake = this.jolts.offset(ticks);
    const camera = cameraAt(world, alpha);
    const corner = { x: camera.x + shake.x, y: camera.y + shake.y };
    this.alpha = alpha;
    const { reducedFlashing, reducedMotion } = options;
    this.effects.showing = { hasGpu: scene.hasGpu, reducedFlashing, reducedMotion };
    scene.calmShots(reducedFlashing);
    renderSystem(world, scene, alpha);
    drawPower(world, scene, this.drawnAt, this.effects.showing);
    drawClearings(world, scene, this.drawnAt);
    drawBadges(world, scene, this.drawnAt, options.showHitbox);
    drawWarnings(world, scene, this.drawnAt, this.effects.showing);
    drawBeamSources(world, scene, this.drawnAt);
    this.effects.draw(scene.effects, scene.atlas, ticks, {
      ground: scene.ground,
      low: scene.low,
      ...(scene.hasGpu && { light: scene.light, ripples: this.ripples }),
    });
    drawLighting(world, scene, this.drawnAt, this.effects.showing);
    this.ripples.apply(this.renderer.screen, corner, scale);
    if (options.debug) drawHitboxes(world, scene.root.addChild(this.hitboxes));
    scene.root.position.set(-corner.x * scale, -corner.y * scale);
    this.scenery.draw(world, this.layout, alpha, corner, options);
    renderThinned(scene.root, options.coarseness, () => this.surface.render(this.stage));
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

  private prepare(world: World, { hasHud, bullets, coarseness }: ViewOptions): PixiScene {
    const key = [devicePixelRatio, hasHud, bullets, coarseness].join();
    if (this.scene && key === this.builtFor.layout) return this.scene;
    this.builtFor.layout = key;
    const { stage } = world.content;
    const room = element(hasHud ? 'safe-area' : 'backdrop').getBoundingClientRect();
    this.layout = layOut(room, stage.field, hasHud, hasRadio(world.content));
    const { field, scale } = this.layout;
    applyLayout(this.layout);
    resizeCanvas(this.renderer, field, devicePixelRatio / coarseness);
    this.scenery.prepare(world, this.layout);
    this.scene = this.buildScene(world, bullets, Math.ceil(scale * devicePixelRatio * 4) / 4);
    this.stage.addChild(this.scene.root).scale.set(scale);
    return this.scene;
  }

  private buildScene(world: World, style: BulletStyle, density: number): PixiScene {
    const bulletSprite = (kind: BulletKind): string => styledSprite(this.pictures, kind, style);
    const names = spritesOf(world, this.pictures, style);
    const key = [density, ...names].join();
    const old = this.scene;
    const atlas = old && key === this.builtFor.atlas ? old.atlas : new Atlas(this.pictures, names, density);
    this.builtFor.atlas = key;
    this.hitboxes.removeFromParent();
    this.ripples.clear();
    old?.destroy();
    if (old && old.atlas !== atlas) old.atlas.destroy();
    return new PixiScene(atlas, bulletSprite, style, this.renderer.name === 'webgl');
  }
}
