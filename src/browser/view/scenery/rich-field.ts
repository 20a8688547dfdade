import 'pixi.js/filters';
import { CanvasSource, type ColorMatrix, ColorMatrixFilter, Container, Sprite, Texture } from 'pixi.js';
import type { Light } from '../../../content/schema/scene.js';
import { blankCanvas } from '../canvases.js';
import type { Composition } from './compose.js';
import type { FieldScenery, FieldShowing } from './field-scenery.js';
import { type Flat, veil } from './flat.js';
import { FlatTextures } from './flat-textures.js';
import { isPlain, matrixOf, onTerrain, washOf } from './light.js';
import { PixiLayer } from './pixi-layer.js';
import type { SceneryPictures } from './scenery-pictures.js';

const DIMMED = { colour: '#02030a', opacity: 0.92 };

/** With a GPU: every layer is in Pixi, under the sprites. A filter on `root` reaches all scenery and nothing else. */
export class RichField implements FieldScenery {
  readonly root = new Container();
  readonly terrain: PixiLayer;
  private readonly textures: FlatTextures;
  private readonly layers: Record<'back' | 'shade' | 'front', PixiLayer>;
  private readonly lit = { far: new LitGroup(), near: new LitGroup() };
  private readonly flash = new Sprite(vignette());

  constructor(stage: Container, pictures: SceneryPictures) {
    this.textures = new FlatTextures(pictures);
    const layer = (): PixiLayer => new PixiLayer(this.textures);
    this.terrain = layer();
    this.layers = { back: layer(), shade: layer(), front: layer() };
    const { back, shade, front } = this.layers;
    const { far, near } = this.lit;
    far.addChild(back.container);
    near.addChild(this.terrain.container, front.container);
    stage.addChildAt(this.root, 0).addChild(far, shade.container, near, this.flash);
  }

  show({ back, glare, front, light }: Composition, { field, window, dimming, flash, renderer }: FieldShowing): Flat[] {
    const { layers, lit } = this;
    for (const layer of Object.values(layers)) layer.moveTo(-field.x, -field.y);
    layers.back.show(back);
    layers.shade.show([...glare, ...veil('dimming', field, DIMMED.colour, DIMMED.opacity * dimming)]);
    layers.front.show(front);
    lit.far.shine(light);
    lit.near.shine(onTerrain(light));
    this.flash.visible = flash !== undefined;
    if (flash) Object.assign(this.flash, { tint: flash.colour, alpha: flash.opacity }).setSize(field);
    this.textures.endFrame(renderer);
    const wash = washOf(light);
    return [...back, ...front, ...veil('light', window, wash.colour, wash.opacity), ...glare];
  }

  destroy(): void {
    this.flash.texture.destroy(true);
    this.root.destroy({ children: true });
    this.textures.endFrame();
  }
}

class LitGroup extends Container {
  private readonly grading = new ColorMatrixFilter({ resolution: 'inherit' });

  constructor() {
    super();
    this.filters = [this.grading];
  }

  shine(light: Light): void {
    this.grading.enabled = !isPlain(light);
    const rows = matrixOf(light).flatMap(([red, green, blue, glow]) => [red, green, blue, 0, glow]);
    this.grading.matrix = rows.concat(0, 0, 0, 1, 0) as ColorMatrix;
  }
}

/** Clear in the middle and white at the corners, like the flash that `Jolts` shows in HTML. */
function vignette(): Texture {
  const half = 128;
  const pen = blankCanvas(half * 2, half * 2);
  const gradient = pen.createRadialGradient(half, half, 0, half, half, half * Math.SQRT2);
  gradient.addColorStop(0.35, '#fff0');
  gradient.addColorStop(1, '#fff');
  pen.fillStyle = gradient;
  pen.fillRect(0, 0, half * 2, half * 2);
  return new Texture({ source: new CanvasSource({ resource: pen.canvas }) });
}
