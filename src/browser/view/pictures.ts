import { signal } from '@preact/signals';
import { type BundledFiles, within } from '../../content/bundled-file.js';
import { type Part, partOf, splitName } from '../../content/sprites/parts.js';
import { type Sprite, SpriteFolder, standIn } from '../../content/sprites/sprite-folder.js';

export interface Picture extends Sprite {
  element: HTMLImageElement;
}

/** What a name such as "file#part" shows. */
export type PicturePart = Part & Pick<Picture, 'image' | 'element'>;

const AT_A_TIME = 3;

/** The game's image files, decoded. A sprite that is broken or missing has a stand-in. */
export class Pictures {
  folder: SpriteFolder;
  private announceLoaded = (): void => undefined;
  readonly whenLoaded = new Promise<void>((resolve) => {
    this.announceLoaded = resolve;
  });
  private readonly sprites = signal<Map<string, Picture>>();
  private missing: Picture | undefined;
  private readonly addresses = new Map<string, string>();

  constructor(private files: BundledFiles) {
    this.folder = folderOf(files);
  }

  get isLoaded(): boolean {
    return this.sprites.value !== undefined;
  }

  get names(): string[] {
    return this.folder.names;
  }

  get warnings(): string[] {
    return [...new Set([...(this.sprites.value?.values() ?? [])].flatMap(({ warnings }) => warnings))];
  }

  /** An SVG takes milliseconds to decode, so they go a few at a time, with turns for input in between. */
  async load(progress: (share: number) => void = () => undefined): Promise<void> {
    const { folder } = this;
    const { names } = folder;
    const sprites = new Map<string, Picture>();
    this.missing ??= await decode(standIn());
    for (let done = 0; done < names.length; done += AT_A_TIME) {
      progress(done / names.length);
      const batch = names.slice(done, done + AT_A_TIME);
      const pictures = await Promise.all(batch.map((name) => this.decodeOrStandIn(name, folder.read(name))));
      for (const [i, name] of batch.entries()) sprites.set(name, pictures[i]);
    }
    // The files changed meanwhile, so these are out of date.
    if (folder !== this.folder) return this.load(progress);
    this.sprites.value = sprites;
    this.announceLoaded();
  }

  /** Takes files that were saved or, with no content, deleted. */
  update(changes: Map<string, string | undefined>): Promise<void> {
    this.files = { ...this.files };
    for (const [path, file] of changes) {
      if (file === undefined) delete this.files[path];
      else this.files[path] = file;
    }
    this.folder = folderOf(this.files);
    return this.load();
  }

  sprite(name: string): Picture {
    return this.sprites.value?.get(name) ?? (this.missing as Picture);
  }

  /** By "file", "file#tag" or "file#slice". */
  part(name: string): PicturePart {
    const [file, part] = splitName(name);
    const { image, element, sheet } = this.sprite(file);
    return { image, element, ...partOf(sheet, part) };
  }

  /** An address for an <img> or a style, of an SVG that is not a sprite. */
  address(path: string): string {
    const address = this.addresses.get(path) ?? `data:image/svg+xml,${encodeURIComponent(this.files[path])}`;
    this.addresses.set(path, address);
    return address;
  }

  private async decodeOrStandIn(name: string, sprite: Sprite): Promise<Picture> {
    const old = this.sprites.value?.get(name);
    if (old?.image.address === sprite.image.address) return { ...sprite, element: old.element };
    const cause = sprite.image.isVector ? 'its XML is not well formed' : 'it is damaged, or too large';
    const warning = `${sprite.image.name}: the browser cannot draw this image: ${cause}`;
    return decode(sprite).catch(() => decode(standIn([warning])));
  }
}

function folderOf(files: BundledFiles): SpriteFolder {
  const sprites = Object.entries(files).filter(([path]) => path.startsWith('sprites/'));
  return new SpriteFolder(within('sprites/', Object.fromEntries(sprites)));
}

function decode(sprite: Sprite): Promise<Picture> {
  return new Promise((resolve, reject) => {
    const element = new Image();
    element.onload = () => resolve({ ...sprite, element });
    element.onerror = () => reject(new Error(`${sprite.image.name} could not be loaded`));
    element.src = sprite.image.address;
  });
}
