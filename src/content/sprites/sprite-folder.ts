import { type BundledFiles, textOf } from '../bundled-file.js';
import { InputError, messageOf, quote } from '../errors.js';
import { readSpriteSheet, type SheetReading } from '../sprite-sheet.js';
import { readJson } from '../text-file.js';
import { imageNamedIn } from './export-format.js';
import { type ImageFile, LARGEST_IMAGE, readImage } from './image-file.js';
import { partNames } from './parts.js';

export interface Sprite {
  image: ImageFile;
  sheet: SheetReading;
  /** Each names a file and a cause. */
  warnings: string[];
}

/** In order of preference. Those after SVG are known only so that they can be refused by name. */
const IMAGE_TYPES = ['png', 'svg', 'gif', 'jpg', 'jpeg', 'webp', 'avif', 'bmp'];
/** These mean something else in an address, so the bundler cannot import such a file. */
const UNADDRESSABLE = /[#?%]/;

const STAND_IN = `<svg viewBox="0 0 32 32"><path d="M1 1h30v30H1z" fill="#f0f" stroke="#fff" stroke-width="2"/>
<path d="m9 9 14 14m0-14L9 23" stroke="#000" stroke-width="4"/></svg>`;

const stemOf = (file: string): string => file.replace(/\.\w+$/, '');
const typeOf = (file: string): string => file.slice(stemOf(file).length + 1).toLowerCase();
const isSame = (a: string, b: string): boolean => a.normalize().toLowerCase() === b.normalize().toLowerCase();
const pathOf = (file: string): string => `sprites/${file}`;

export const isSpriteFile = (file: string): boolean =>
  !file.startsWith('.') && ['json', ...IMAGE_TYPES].includes(typeOf(file));

/** Shown for a sprite that cannot be drawn. It needs no file, since any file may be the broken one. */
export function standIn(warnings: string[] = []): Sprite {
  const image = readImage('stand-in.svg', STAND_IN);
  return { image, sheet: readSpriteSheet(undefined, image.width, image.height), warnings };
}

/** Pairs the images and sheets of one folder into sprites. Nothing in the files can make it throw. */
export class SpriteFolder {
  /** Each image and each sheet gives its name to a sprite. */
  readonly names: string[];
  private readonly images: string[];
  private readonly sheets: string[];
  private readonly namedImages = new Map<string, string | undefined>();

  constructor(private readonly files: BundledFiles) {
    const all = Object.keys(files).filter(isSpriteFile).sort();
    this.images = IMAGE_TYPES.flatMap((type) => all.filter((file) => typeOf(file) === type));
    this.sheets = all.filter((file) => typeOf(file) === 'json');
    this.names = [...new Set(all.map(stemOf))];
  }

  read(name: string): Sprite {
    try {
      return this.readOrThrow(name);
    } catch (error) {
      return standIn([messageOf(error)]);
    }
  }

  /** Of some sprites, or of all. */
  warnings(names: string[] = this.names): string[] {
    return [...new Set(names.flatMap((name) => this.read(name).warnings))];
  }

  /** A sprite's tags and slices, from its sheet alone; undefined if that is too broken to tell. */
  partsOf(name: string): string[] | undefined {
    const sheet = this.sheetOf(name);
    try {
      return sheet ? partNames(this.parse(sheet, (data) => readSpriteSheet(data, LARGEST_IMAGE, LARGEST_IMAGE))) : [];
    } catch {
      return undefined;
    }
  }

  private readOrThrow(name: string): Sprite {
    const sheetFile = this.sheetOf(name);
    const ownsSheet = sheetFile !== undefined && isSame(stemOf(sheetFile), name);
    const imageFile = ownsSheet ? this.imageOf(sheetFile) : withStem(this.images, name);
    const unaddressable = [imageFile, sheetFile].find((file) => file && UNADDRESSABLE.test(file));
    if (unaddressable) throw new InputError('a name cannot have #, ? or %: rename the file', [], pathOf(unaddressable));
    if (!imageFile) throw this.missingImage(sheetFile as string);
    const image = readImage(pathOf(imageFile), this.files[imageFile]);
    const read = (data?: unknown): SheetReading => readSpriteSheet(data, image.width, image.height);
    const sheet = sheetFile ? this.parse(sheetFile, read) : read();
    const hidden = this.images.filter(
      (file) => stemOf(file) === name && file !== imageFile && ['png', 'svg'].includes(typeOf(file)),
    );
    const warnings = [
      ...sheet.warnings.map((warning) => `${pathOf(sheetFile ?? imageFile)}: ${warning}`),
      ...hidden.map((file) => `${pathOf(file)}: not used, as the sprite ${quote(name)} is drawn from ${imageFile}`),
    ];
    return { image, sheet, warnings };
  }

  private missingImage(sheet: string): InputError {
    const wanted = this.parse(sheet, imageNamedIn) || `${stemOf(sheet)}.png`;
    return new InputError(`its image, ${quote(wanted)}, is not in the same folder`, [], pathOf(sheet));
  }

  private sheetOf(name: string): string | undefined {
    const own = withStem(this.sheets, name);
    if (own) return own;
    const image = withStem(this.images, name);
    return image && this.sheets.find((sheet) => this.namedImage(sheet) === image);
  }

  private imageOf(sheet: string): string | undefined {
    const [named, namesake] = [this.namedImage(sheet), withStem(this.images, stemOf(sheet))];
    // A copy of a pair of files still names the image of the original, which has a sheet of its own.
    const isCopy = named && namesake && stemOf(named) !== stemOf(sheet) && withStem(this.sheets, stemOf(named));
    return isCopy ? namesake : (named ?? namesake);
  }

  /** The file that a sheet's `meta.image` names, if it is here. */
  private namedImage(sheet: string): string | undefined {
    if (!this.namedImages.has(sheet)) {
      let wanted = '';
      try {
        wanted = this.parse(sheet, imageNamedIn) ?? '';
      } catch {
        // Reading the sheet's own sprite reports it.
      }
      const found = wanted && (this.images.find((it) => it === wanted) ?? this.images.find((it) => isSame(it, wanted)));
      this.namedImages.set(sheet, found || undefined);
    }
    return this.namedImages.get(sheet);
  }

  private parse<Result>(sheet: string, read: (data: unknown) => Result): Result {
    return readJson(pathOf(sheet), textOf(pathOf(sheet), this.files[sheet]), read);
  }
}

function withStem(files: string[], stem: string): string | undefined {
  return files.find((file) => stemOf(file) === stem) ?? files.find((file) => isSame(stemOf(file), stem));
}
