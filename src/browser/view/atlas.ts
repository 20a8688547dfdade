import { type CanvasSource, Rectangle, Texture } from 'pixi.js';
import { stillFrame } from '../../content/sprites/parts.js';
import type { Art } from '../../systems/drawing/scene.js';
import { keptPart, layOutPage } from './atlas-layout.js';
import { BulletArt } from './bullet-art.js';
import { blankCanvas, pageOf } from './canvases.js';
import { paintFrame } from './frame-painter.js';
import type { PicturePart, Pictures } from './pictures.js';

/** A drawing with more pixels than this has a page to itself, or it would crowd the others into a blur. */
const LARGEST_SHARING = 1024 * 1024;
const FLASH = 'rgb(255 255 255 / 46%)';

/** The frames of one sheet or slice, which all its tags share. */
type Entry = PicturePart & Pick<Art<Texture>, 'textures' | 'flashes'>;

/**
 * The sprites that one stage needs. Drawings are rasterised at the size that they are shown; each PNG keeps its own
 * pixels, on a page that is never smoothed as it is enlarged. The pages are canvases, which survive a lost graphics
 * context.
 */
export class Atlas {
  readonly bullets: BulletArt;
  private readonly arts = new Map<string, Art<Texture>>();
  private readonly pages: CanvasSource[] = [];
  private readonly entries = new Map<object, Entry>();

  /** `density` is device pixels to a field pixel. */
  constructor(pictures: Pictures, names: readonly string[], density: number) {
    this.bullets = new BulletArt(pictures, density);
    for (const name of new Set(names)) {
      const part = pictures.part(name);
      const entry = this.entries.get(part.sheet) ?? { ...part, textures: [], flashes: [] };
      this.entries.set(part.sheet, entry);
      this.arts.set(name, { sheet: part.sheet, tag: part.tag, textures: entry.textures, flashes: entry.flashes });
    }
    const shared: Entry[] = [];
    for (const entry of this.entries.values()) {
      const area = entry.sheet.frames.reduce((sum, { frame }) => sum + frame.w * frame.h, 0);
      if (entry.image.isVector && area <= LARGEST_SHARING) shared.push(entry);
      else this.addPage([entry], entry.image.isVector ? density : 1);
    }
    if (shared.length > 0) this.addPage(shared, density);
  }

  /** By one of the names that it was made with. */
  art(name: string): Art<Texture> {
    return this.arts.get(name) as Art<Texture>;
  }

  /** The first frame of a name's clip. */
  still(name: string): Texture {
    const art = this.art(name);
    return art.textures[stillFrame(art)];
  }

  destroy(): void {
    for (const { textures, flashes } of this.entries.values())
      for (const texture of [...textures, ...flashes]) texture.destroy();
    for (const page of this.pages) page.destroy();
    this.bullets.destroy();
  }

  private addPage(entries: Entry[], wantedResolution: number): void {
    const frames = entries.flatMap((entry) =>
      entry.sheet.frames.map((frame) => ({ entry, frame, kept: keptPart(frame) })),
    );
    const { width, height, resolution, cells } = layOutPage(
      frames.map(({ kept }) => kept),
      wantedResolution,
    );
    const plain = blankCanvas(width, height);
    frames.forEach(({ entry, frame, kept }, i) => {
      const { x, y, w, h } = cells[i];
      plain.setTransform(w / kept.w, 0, 0, h / kept.h, x, y);
      plain.translate(-kept.x, -kept.y);
      paintFrame(plain, entry, frame);
    });
    const isCrisp = !entries[0].image.isVector;
    const pages = [plain, brightened(plain.canvas)].map(({ canvas }) => pageOf(canvas, resolution, isCrisp));
    this.pages.push(...pages);
    frames.forEach(({ entry, frame: { frame: whole }, kept }, i) => {
      const { x, y, w, h } = cells[i];
      const [texture, flash] = pages.map(
        (source) =>
          new Texture({
            source,
            frame: new Rectangle(x / resolution, y / resolution, w / resolution, h / resolution),
            orig: new Rectangle(0, 0, whole.w, whole.h),
            trim: new Rectangle(kept.x, kept.y, kept.w, kept.h),
          }),
      );
      entry.textures.push(texture);
      entry.flashes.push(flash);
    });
  }
}

function brightened(plain: HTMLCanvasElement): CanvasRenderingContext2D {
  const pen = blankCanvas(plain.width, plain.height);
  pen.drawImage(plain, 0, 0);
  pen.globalCompositeOperation = 'source-atop';
  pen.fillStyle = FLASH;
  pen.fillRect(0, 0, plain.width, plain.height);
  return pen;
}
