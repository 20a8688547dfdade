import { CanvasSource, type Renderer, Texture } from 'pixi.js';
import type { Flat } from './flat.js';
import { Painting } from './painting.js';
import type { SceneryPictures } from './scenery-pictures.js';

/** Past these, a picture is stretched: at 4K a place would otherwise take hundreds of megabytes. */
const MOST_PIXELS = { usual: 2880 * 1620, detail: 1600 * 900 };
const LONGEST_SIDE = 4096;
/** Sizes are rounded up to this, so that dragging the window's edge does not redraw every picture at every step. */
const SIZE_STEP = 64;
const PIXELS_A_FRAME = 400_000;

/** The textures of flats, kept for as long as some flat uses them. They are canvases, which survive a lost context. */
export class FlatTextures {
  private kept = new Map<string | HTMLCanvasElement, Texture>();
  private used: typeof this.kept = new Map();
  private unseen: Flat | undefined;
  private begun: { id: ReturnType<typeof idOf>; painting: Painting } | undefined;

  constructor(private readonly pictures: SceneryPictures) {}

  /** A flat of one colour is white, to be tinted. */
  of(flat: Flat): Texture {
    if (isSolid(flat)) return Texture.WHITE;
    const id = idOf(flat);
    const texture = this.used.get(id) ?? this.kept.get(id) ?? this.make(flat);
    this.used.set(id, texture);
    return texture;
  }

  /** For a flat that will be seen later. */
  prepare(flat: Flat): void {
    if (this.kept.has(idOf(flat))) this.of(flat);
    else this.unseen ??= flat;
  }

  /** Paints a strip of one of those to come, and frees what this frame did not ask for. */
  endFrame(renderer?: Renderer): void {
    if (this.unseen && renderer) this.workOn(this.unseen, renderer);
    else this.begun = undefined;
    for (const [id, texture] of this.kept) if (!this.used.has(id)) texture.destroy(true);
    [this.kept, this.used, this.unseen] = [this.used, new Map(), undefined];
  }

  private workOn(flat: Flat, renderer: Renderer): void {
    if (!flat.canvas) {
      const painting = this.paintingOf(flat);
      this.begun = { id: idOf(flat), painting };
      painting.advance(PIXELS_A_FRAME);
      if (!painting.isDone) return;
    }
    renderer.texture.initSource(this.of(flat).source);
    this.begun = undefined;
  }

  private make(flat: Flat): Texture {
    const resource = flat.canvas ?? this.paintingOf(flat).finish();
    return new Texture({ source: new CanvasSource({ resource, autoGarbageCollect: false }) });
  }

  private paintingOf(flat: Flat): Painting {
    return this.begun?.id === idOf(flat) ? this.begun.painting : new Painting(flat, this.pictures, pixelsOf(flat));
  }
}

export const isSolid = ({ picture, fill }: Flat): boolean => !picture && fill?.length === 1;

const idOf = (flat: Flat): string | HTMLCanvasElement =>
  flat.canvas ?? [flat.picture, flat.fill, pixelsOf(flat)].join();

function pixelsOf({ width, height, isDetail }: Flat): number[] {
  const most = isDetail ? MOST_PIXELS.detail : MOST_PIXELS.usual;
  const density = Math.min(devicePixelRatio, Math.sqrt(most / (width * height)));
  return [width, height].map((side) => Math.min(LONGEST_SIDE, Math.ceil((side * density) / SIZE_STEP) * SIZE_STEP));
}
