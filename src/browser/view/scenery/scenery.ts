import type { Container } from 'pixi.js';
import type { Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import type { Jolts } from '../jolts.js';
import { type Layout, layOut } from '../layout.js';
import type { Pictures } from '../pictures.js';
import type { SceneryQuality } from '../renderer-names.js';
import type { Surface } from '../surface.js';
import { TerrainView } from '../terrain.js';
import { type Composition, compose } from './compose.js';
import type { FieldScenery } from './field-scenery.js';
import { faded } from './flat.js';
import { cameraAt, moved, type Showing } from './framing.js';
import { HtmlLayer } from './html-layer.js';
import { PlainField } from './plain-field.js';
import { RichField } from './rich-field.js';
import { Route } from './route.js';
import { SceneryPictures } from './scenery-pictures.js';
import type { Calm } from './transitions.js';

export interface SceneryOptions extends Calm {
  dimming: number;
}

interface Parts {
  backdrop: HTMLElement;
  field: HTMLElement;
  stage: Container;
  surface: Surface;
  jolts: Jolts;
  pictures: Pictures;
}

/** All that lies under the sprites: the window's backdrop, and the field's scenery, terrain, weather and light. */
export class Scenery {
  /** `rich` needs WebGL, and is plain without it. */
  quality: SceneryQuality = 'rich';
  private readonly pictures: SceneryPictures;
  private readonly backdrop: HtmlLayer;
  private field: FieldScenery | undefined;
  private terrain: TerrainView | undefined;
  private route: Route | undefined;
  private window = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  private accent = '';
  private redrawPreview: (() => void) | undefined;

  constructor(private readonly parts: Parts) {
    this.pictures = new SceneryPictures(parts.pictures, () => this.redrawPreview?.());
    this.backdrop = new HtmlLayer('backdrop', this.pictures);
    parts.backdrop.append(this.backdrop.element);
  }

  /** Shows the backdrop alone, until the sprites have loaded and `draw` is called. */
  preview(world: World, options: Calm): void {
    const layout = layOut(this.window, world.content.stage.field, false);
    this.redrawPreview = () => this.backdrop.show(this.compose(world, { ...options, layout, alpha: 1 }).back);
    this.redrawPreview();
  }

  /** Drops its textures, which a reset of the GPU may have wiped. `prepare` must follow. */
  invalidate(): void {
    this.field?.destroy();
    this.field = undefined;
  }

  /** Call it when the world, the layout or the renderer has changed. */
  prepare({ map, content }: World, { scale }: Layout): void {
    const { backdrop, field, stage, surface } = this.parts;
    const isRich = this.quality === 'rich' && surface.renderer.name === 'webgl';
    if (!(this.field instanceof (isRich ? RichField : PlainField))) {
      this.field?.destroy();
      this.field = isRich ? new RichField(stage, this.pictures) : new PlainField(field, this.pictures);
    }
    backdrop.classList.toggle('plain', !isRich);
    this.terrain = map && new TerrainView(map, content.stage.field, scale);
    this.window = { x: 0, y: 0, width: innerWidth, height: innerHeight };
    this.redrawPreview = undefined;
  }

  /** `corner` is the view's place on the map, with its shake. */
  draw(world: World, layout: Layout, alpha: number, corner: Point, options: SceneryOptions): void {
    const { surface, jolts } = this.parts;
    const { dimming } = options;
    const field = this.field as FieldScenery;
    const shake = moved(corner, cameraAt(world, alpha), -1);
    const composition = this.compose(world, { ...options, layout, alpha, shake });
    if (composition.isFlashing) jolts.holdFlashes();
    field.terrain.show(this.terrain?.flats(corner, composition.terrain) ?? []);
    field.terrain.moveTo(-corner.x * layout.scale, -corner.y * layout.scale);
    const showing = {
      field: layout.field,
      window: this.window,
      hasTerrain: this.terrain !== undefined,
      dimming,
      flash: jolts.currentFlash,
      renderer: surface.isLost ? undefined : surface.renderer,
    };
    this.backdrop.show(field.show({ ...composition, front: faded(composition.front, 1 - dimming) }, showing));
  }

  private compose(world: World, showing: Pick<Showing, keyof Calm | 'layout' | 'alpha' | 'shake'>): Composition {
    if (this.route?.content !== world.content) {
      this.route = new Route(world.content);
      this.parts.backdrop.classList.toggle('bright', this.route.canBeBright);
    }
    const { route, window, pictures } = this;
    const composition = compose(world, {
      ...showing,
      route,
      isRich: this.field instanceof RichField,
      window,
      pixelRatio: devicePixelRatio,
      sizeOf: pictures.sizeOf,
    });
    if (composition.accent !== this.accent) document.documentElement.style.setProperty('--place', composition.accent);
    this.accent = composition.accent;
    return composition;
  }
}
