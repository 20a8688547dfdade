import { signal } from '@preact/signals';
import { type BundledFiles, within } from '../../content/bundled-file.js';
import { type Part, partOf, splitName } from '../../content/sprites/parts.js';
import { type Sprite, SpriteFolder, standIn } from '../../content/sprites/sprite-folder.js';
import { decode, decodeOrStandIn, type Picture } from './decoding.js';

/** What a name such as "file#part" shows. */
export type PicturePart = Part & Pick<Picture, 'image' | 'element'>;

export interface Loading {
  /** From 0 to 1. */
  progress?(share: number): void;
  abandoned?: AbortSignal;
}

const AT_A_TIME = 3;

/** The game's image files, each decoded when it is first loaded. A sprite that is broken or missing has a stand-in. */
export class Pictures {
  folder: SpriteFolder;
  private readonly decoded = signal(new Map<string, Picture>());
  /** The sprites that have not been decoded since the files last changed. */
  private due: Set<string>;
  private missing: Picture | undefined;
  private readonly undecoded = new Map<string, Sprite>();
  private readonly addresses = new Map<string, string>();

  constructor(private files: BundledFiles) {
    this.folder = folderOf(files);
    this.due = new Set(this.names);
  }

  get names(): string[] {
    return this.folder.names;
  }

  /** Of the sprites that have been loaded. */
  get warnings(): string[] {
    return [...new Set(this.names.flatMap((name) => this.decoded.value.get(name)?.warnings ?? []))];
  }

  /** Whether `part` can give all of these. */
  has(names: readonly string[]): boolean {
    const isAwaited = (file: string): boolean => this.due.has(file) && !this.decoded.peek().has(file);
    return this.missing !== undefined && !filesOf(names).some(isAwaited);
  }

  /** An SVG takes milliseconds to decode, so they go a few at a time, with turns for input in between. */
  async load(names: readonly string[] = this.names, { progress, abandoned }: Loading = {}): Promise<void> {
    this.missing ??= await decode(standIn());
    const files = filesOf(names);
    while (!abandoned?.aborted) {
      const left = files.filter((file) => this.due.has(file));
      if (left.length === 0) return;
      progress?.(1 - left.length / files.length);
      await Promise.all(left.slice(0, AT_A_TIME).map((file) => this.loadFile(file)));
    }
  }

  /** Takes files that were saved or, with no content, deleted, and loads every sprite. */
  update(changes: Map<string, string | undefined>): Promise<void> {
    this.files = { ...this.files };
    for (const [path, file] of changes) {
      if (file === undefined) delete this.files[path];
      else this.files[path] = file;
    }
    this.folder = folderOf(this.files);
    this.due = new Set(this.names);
    this.undecoded.clear();
    this.decoded.value = new Map([...this.decoded.value].filter(([name]) => this.due.has(name)));
    return this.load();
  }

  /** For HTML, which decodes an image itself, and so need not wait for it to be loaded. */
  sprite(file: string): Sprite {
    return this.decoded.value.get(file) ?? this.read(file);
  }

  /** By "file", "file#tag" or "file#slice". It must have been loaded. */
  part(name: string): PicturePart {
    const [file, part] = splitName(name);
    const { image, element, sheet } = this.decoded.value.get(file) ?? (this.missing as Picture);
    return { image, element, ...partOf(sheet, part) };
  }

  /** An address for an <img> or a style, of an SVG that is not a sprite. */
  address(path: string): string {
    const address = this.addresses.get(path) ?? `data:image/svg+xml,${encodeURIComponent(this.files[path])}`;
    this.addresses.set(path, address);
    return address;
  }

  private read(file: string): Sprite {
    const sprite = this.undecoded.get(file) ?? (this.names.includes(file) ? this.folder.read(file) : standIn());
    this.undecoded.set(file, sprite);
    return sprite;
  }

  private async loadFile(file: string): Promise<void> {
    const { due } = this;
    const picture = await decodeOrStandIn(this.read(file), this.decoded.peek().get(file));
    // If the files have changed meanwhile, it is out of date.
    if (due === this.due && due.delete(file)) this.decoded.value = new Map(this.decoded.value).set(file, picture);
  }
}

const filesOf = (names: readonly string[]): string[] => [...new Set(names.map((name) => splitName(name)[0]))];

function folderOf(files: BundledFiles): SpriteFolder {
  const sprites = Object.entries(files).filter(([path]) => path.startsWith('sprites/'));
  return new SpriteFolder(within('sprites/', Object.fromEntries(sprites)));
}
