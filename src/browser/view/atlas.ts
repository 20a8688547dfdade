import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import potpack from 'potpack';
import type { SheetFrame } from '../../content/sprite-sheet.js';
import type { Art } from '../../systems/shared/scene.js';
import type { Picture, Pictures } from './pictures.js';

/** The largest texture that every GPU takes. */
const LARGEST_PAGE = 4096;
const GUTTER = 4;
const FLASH = 'rgb(255 255 255 / 46%)';

interface Slot {
  name: string;
  picture: Picture;
  x: number;
  y: number;
  w: number;
  h: number;
}

/**
 * The sprites that one stage needs, rasterised at the size that they are shown. The pages are canvases, which
 * survive a lost graphics context.
 */
export class Atlas {
  private readonly arts = new Map<string, Art<Texture>>();
  private readonly pages: CanvasSource[];

  /** `density` is device pixels to a field pixel. */
  constructor(pictures: Pictures, names: readonly string[], density: number) {
    const slots = [...new Set(names.map((name) => name.split('#')[0]))].map((name): Slot => {
      const picture = pictures.sprite(name);
      const padded = (size: number): number => GUTTER * Math.ceil(size / GUTTER + 1);
      return {
        name,
        picture,
        x: 0,
        y: 0,
        w: padded(picture.image.naturalWidth),
        h: padded(picture.image.naturalHeight),
      };
    });
    const { w, h } = potpack(slots);
    const resolution = Math.min(density, LARGEST_PAGE / Math.max(w, h));
    const [plain, bright] = [0, 1].map(() => blankCanvas(w * resolution, h * resolution));
    plain.scale(resolution, resolution);
    for (const { picture, x, y } of slots) {
      plain.imageSmoothingEnabled = picture.isVector || resolution < 1;
      plain.drawImage(picture.image, x, y);
    }
    bright.drawImage(plain.canvas, 0, 0);
    bright.globalCompositeOperation = 'source-atop';
    bright.fillStyle = FLASH;
    bright.fillRect(0, 0, bright.canvas.width, bright.canvas.height);

    this.pages = [plain, bright].map(({ canvas }) => new CanvasSource({ resource: canvas, resolution }));
    for (const slot of slots) {
      const { sheet } = slot.picture;
      const [textures, flashes] = this.pages.map((page) => sheet.frames.map((frame) => cut(page, slot, frame)));
      this.arts.set(slot.name, { sheet, textures, flashes });
    }
  }

  /** By "file" or "file#tag". An unknown tag shows the default clip. */
  art(name: string): Art<Texture> {
    const [file, tag] = name.split('#');
    const art = this.arts.get(file) as Art<Texture>;
    return art.sheet.clips.some((clip) => clip.name === tag) ? { ...art, tag } : art;
  }

  /** The first frame of a name's clip. */
  still(name: string): Texture {
    const { sheet, textures, tag } = this.art(name);
    return textures[(sheet.clips.find((clip) => clip.name === tag) ?? sheet.clips[0]).from];
  }

  destroy(): void {
    for (const { textures, flashes } of this.arts.values())
      for (const texture of [...textures, ...flashes]) texture.destroy();
    for (const page of this.pages) page.destroy();
  }
}

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width),
    height: Math.ceil(height),
  });
  return canvas.getContext('2d') as CanvasRenderingContext2D;
}

function cut(
  source: CanvasSource,
  slot: Slot,
  { frame, spriteSourceSize: offset, sourceSize: whole }: SheetFrame,
): Texture {
  const trimmed = offset &&
    whole && { orig: new Rectangle(0, 0, whole.w, whole.h), trim: new Rectangle(offset.x, offset.y, frame.w, frame.h) };
  return new Texture({
    source,
    frame: new Rectangle(slot.x + frame.x, slot.y + frame.y, frame.w, frame.h),
    ...trimmed,
  });
}
