import * as v from 'valibot';
import { InputError } from './errors.js';
import { number, whole } from './schema/fields.js';
import { validate } from './validate.js';

export const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'] as const;
export type Direction = (typeof DIRECTIONS)[number];

const size = whole(1, 8192);
const place = whole(0, 8192);

const frameSchema = v.object({
  frame: v.object({ x: place, y: place, w: size, h: size }),
  duration: v.optional(number(1, 65_535), 100),
  rotated: v.optional(v.literal(false, 'rotated frames are not supported')),
  spriteSourceSize: v.optional(v.object({ x: place, y: place })),
  sourceSize: v.optional(v.object({ w: size, h: size })),
});

const tagSchema = v.object({
  name: v.string(),
  from: place,
  to: place,
  direction: v.optional(v.picklist(DIRECTIONS), 'forward'),
  repeat: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(Number), whole(0, 65_535)), 0),
});

const sheetSchema = v.object({
  frames: v.pipe(v.array(frameSchema), v.minLength(1, 'must have at least one frame')),
  meta: v.optional(v.object({ frameTags: v.optional(v.array(tagSchema), []) }), {}),
});

export type SheetFrame = v.InferOutput<typeof frameSchema>;
/** A run of frames. A `repeat` of 0 plays for ever. */
export type Clip = v.InferOutput<typeof tagSchema>;

/** The first clip is the default. */
export interface SpriteSheet {
  frames: SheetFrame[];
  clips: Clip[];
}

/** Reads Aseprite's JSON export, hash or array. With none, the whole image is one frame. */
export function readSpriteSheet(data: unknown, width: number, height: number): SpriteSheet {
  const given = (data ?? { frames: [{ frame: { x: 0, y: 0, w: width, h: height } }] }) as { frames?: object };
  const { frames, meta } = validate(sheetSchema, { ...given, frames: given.frames && Object.values(given.frames) });
  frames.forEach(({ frame }, index) => {
    if (frame.x + frame.w <= width && frame.y + frame.h <= height) return;
    throw new InputError(`lies outside the ${width} x ${height} image`, ['frames', index]);
  });
  meta.frameTags.forEach(({ from, to }, index) => {
    if (from <= to && to < frames.length) return;
    throw new InputError(`frames ${from} to ${to} are not among the ${frames.length}`, ['meta', 'frameTags', index]);
  });
  const all: Clip = { name: 'all', from: 0, to: frames.length - 1, direction: 'forward', repeat: 0 };
  return { frames, clips: meta.frameTags.length > 0 ? meta.frameTags : [all] };
}
