import { InputError } from '../../content/errors.js';
import { readSpriteSheet, type SpriteSheet } from '../../content/sprite-sheet.js';
import { readJson } from '../../content/text-file.js';

export interface Picture {
  image: HTMLImageElement;
  sheet: SpriteSheet;
  isVector: boolean;
}

/** Shown for a sprite that the data names before its file has been drawn. */
const FALLBACK = 'warning';
const AT_A_TIME = 3;
const PATIENCE_MS = 15_000;

/** The game's image files, decoded: one pipeline for SVG strips and PNGs, each with Aseprite's JSON or without. */
export class Pictures {
  isLoaded = false;
  private readonly sprites = new Map<string, Picture>();
  private readonly addresses = new Map<string, string>();

  constructor(private readonly files: Record<string, string>) {}

  get names(): string[] {
    return [...this.sprites.keys()].sort();
  }

  /** An SVG takes milliseconds to decode, so they go a few at a time, with turns for input in between. */
  async load(progress: (share: number) => void = () => undefined): Promise<void> {
    const names = Object.keys(this.files).flatMap((path) => /^sprites\/(.+)\.(?:svg|png)$/.exec(path)?.[1] ?? []);
    for (let done = 0; done < names.length; done += AT_A_TIME) {
      progress(done / names.length);
      await Promise.all(names.slice(done, done + AT_A_TIME).map((name) => this.decode(name)));
    }
    this.isLoaded = true;
  }

  sprite(name: string): Picture {
    return this.sprites.get(name) ?? (this.sprites.get(FALLBACK) as Picture);
  }

  has(path: string): boolean {
    return path in this.files;
  }

  /** An address for an <img> or a style. */
  address(path: string): string {
    if (!path.endsWith('.svg')) return this.files[path];
    const address = this.addresses.get(path) ?? `data:image/svg+xml,${encodeURIComponent(this.files[path])}`;
    this.addresses.set(path, address);
    return address;
  }

  /** Takes a changed sprite file. If it is broken, the old sprite stays. */
  async replace(path: string, content: string): Promise<void> {
    this.files[path] = content;
    this.addresses.delete(path);
    const name = path.replace(/^sprites\/|\.\w+$/g, '');
    if (this.has(`sprites/${name}.svg`) || this.has(`sprites/${name}.png`)) await this.decode(name);
  }

  private async decode(name: string): Promise<void> {
    const isVector = !this.has(`sprites/${name}.png`);
    const path = `sprites/${name}.${isVector ? 'svg' : 'png'}`;
    const image = new Image();
    await new Promise((resolve, reject) => {
      image.onload = resolve;
      image.onerror = () => reject(new InputError('this image could not be loaded', [], path));
      setTimeout(image.onerror, PATIENCE_MS);
      image.src = this.address(path);
    });
    const read = (data: unknown): SpriteSheet => readSpriteSheet(data, image.naturalWidth, image.naturalHeight);
    const json = this.files[`sprites/${name}.json`]?.replace(/^\uFEFF/, '');
    this.sprites.set(name, {
      image,
      isVector,
      sheet: json === undefined ? read(undefined) : readJson(`sprites/${name}.json`, json, read),
    });
  }
}
