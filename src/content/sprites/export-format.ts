// The JSON that Aseprite, LibreSprite, Piskel and TexturePacker write beside an image.
import * as v from 'valibot';
import { InputError, type Path } from '../errors.js';
import { list, number, whole } from '../schema/fields.js';
import { validate } from '../validate.js';
import { LARGEST_IMAGE } from './image-file.js';

export const MOST_FRAMES = 4096;

const size = whole(1, LARGEST_IMAGE);
const extent = whole(0, LARGEST_IMAGE);
const offset = whole(-LARGEST_IMAGE, LARGEST_IMAGE);

const frameSchema = v.object({
  filename: v.optional(v.string()),
  frame: v.object({ x: extent, y: extent, w: extent, h: extent }),
  duration: v.optional(number(1, 65_535), 100),
  rotated: v.optional(v.boolean()),
  spriteSourceSize: v.optional(v.object({ x: offset, y: offset, w: v.optional(extent), h: v.optional(extent) })),
  sourceSize: v.optional(v.object({ w: size, h: size })),
});

const tagSchema = v.object({
  name: v.string(),
  from: offset,
  to: offset,
  direction: v.optional(v.string(), 'forward'),
  repeat: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(Number), whole(0, 65_535)), 0),
});

const sliceSchema = v.object({
  name: v.string(),
  keys: v.optional(
    v.array(
      v.object({ frame: v.optional(offset, 0), bounds: v.object({ x: offset, y: offset, w: extent, h: extent }) }),
    ),
    [],
  ),
});

const exportSchema = v.object({
  frames: v.pipe(
    v.array(v.unknown()),
    v.minLength(1, 'must have at least one frame'),
    list(frameSchema, 1, MOST_FRAMES),
  ),
  animations: v.optional(v.record(v.string(), v.array(v.string())), {}),
  meta: v.optional(
    v.object({
      size: v.optional(v.object({ w: v.number(), h: v.number() })),
      frameTags: v.optional(v.array(tagSchema), []),
      layers: v.optional(v.array(v.object({ name: v.string(), blendMode: v.optional(v.string()) })), []),
      slices: v.optional(v.array(sliceSchema), []),
    }),
    {},
  ),
});

export type SheetExport = v.InferOutput<typeof exportSchema>;
export type ExportedFrame = v.InferOutput<typeof frameSchema>;
export type ExportedTag = v.InferOutput<typeof tagSchema>;
export type ExportedSlice = v.InferOutput<typeof sliceSchema>;

/** Notes something that was mended or left out. */
export type Warn = (reason: string, path: Path) => void;

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? (value as Fields) : {});

/** TexturePacker's Phaser format has the same frames, inside a list of images. */
function unwrap(data: unknown): Fields {
  const { textures, ...sheet } = fieldsOf(data);
  if (!Array.isArray(textures)) return sheet;
  if (textures.length > 1) throw new InputError('a sheet has one image: turn Multipack off', ['textures']);
  const { frames, ...meta } = fieldsOf(textures[0]);
  return { frames, meta };
}

/** Validates an export, hash or array, and returns it as an array. */
export function readExport(data: unknown): SheetExport {
  const { frames, ...rest } = unwrap(data);
  const isHash = frames === fieldsOf(frames) && !Array.isArray(frames);
  return validate(exportSchema, {
    ...rest,
    frames: isHash ? Object.entries(fieldsOf(frames)).map(([filename, it]) => ({ ...fieldsOf(it), filename })) : frames,
  });
}

/** The file name in `meta.image`, without the folders that some tools put before it. */
export function imageNamedIn(data: unknown): string | undefined {
  const { image } = fieldsOf(unwrap(data).meta);
  return typeof image === 'string' ? image.replace(/^.*[/\\]/, '').trim() : undefined;
}
