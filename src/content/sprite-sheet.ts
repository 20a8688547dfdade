import { InputError, quote } from './errors.js';
import {
  type ExportedFrame,
  type ExportedSlice,
  type ExportedTag,
  readExport,
  type Warn,
} from './sprites/export-format.js';
import { type Box, type Frame, sourceOf, timelineOf } from './sprites/timeline.js';

export const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A run of frames. A `repeat` of 0 plays for ever. */
export interface Clip {
  name: string;
  from: number;
  to: number;
  direction: Direction;
  repeat: number;
}

/** What it takes to animate a sprite. */
export interface SpriteSheet {
  frames: ExportedFrame[];
  clips: Clip[];
}

/** What it takes to draw one, too. */
export interface DrawableSheet extends SpriteSheet {
  frames: Frame[];
}

export interface SheetReading extends DrawableSheet {
  slices: ExportedSlice[];
  /** What had to be mended or left out. */
  warnings: string[];
}

/**
 * Reads the JSON that was exported with an image of this size. With none, the whole image is one frame. With no tags,
 * all the frames are one nameless clip. It throws only if there is no telling what to draw.
 */
export function readSpriteSheet(data: unknown, width: number, height: number): SheetReading {
  const warnings: string[] = [];
  const warn: Warn = (reason, path) => void warnings.push(new InputError(reason, path).message);
  const exported = readExport(data === undefined ? { frames: [{ frame: { x: 0, y: 0, w: width, h: height } }] } : data);
  exported.frames.map(sourceOf).forEach(({ x, y, w, h }, index) => {
    if (x + w > width || y + h > height)
      throw new InputError(`lies outside the ${width} x ${height} image`, ['frames', index]);
  });
  const { w, h } = exported.meta.size ?? { w: width, h: height };
  if (w !== width || h !== height)
    warn(`is ${w} x ${h}, but the image is ${width} x ${height}: export the two together`, ['meta', 'size']);

  const { frames, tags } = timelineOf(exported, warn);
  const all: Clip = { name: '', from: 0, to: frames.length - 1, direction: 'forward', repeat: 0 };
  const clips = tags.length > 0 ? clipsOf(tags, all.to, warn) : [all];
  return { frames, clips, slices: slicesOf(exported.meta.slices, frames[0].frame, warn), warnings };
}

function clipsOf(tags: ExportedTag[], last: number, warn: Warn): Clip[] {
  const clips: Clip[] = [];
  tags.forEach((tag, index) => {
    const note = (reason: string): void => warn(`tag ${quote(tag.name)} ${reason}`, ['meta', 'frameTags', index]);
    const [from, to] = [tag.from, tag.to].map((frame) => Math.max(0, Math.min(frame, last))).sort((a, b) => a - b);
    const namesake = clips.find(({ name }) => name === tag.name);
    if (namesake) {
      if (namesake.from !== from || namesake.to !== to) note('is given twice, and only the first plays');
      return;
    }
    if (from !== tag.from || to !== tag.to)
      note(`runs from frame ${tag.from} to ${tag.to}, but the frames are 0 to ${last}: it is cut to ${from} to ${to}`);
    const direction = DIRECTIONS.find((known) => known === tag.direction.toLowerCase());
    if (!direction) note(`plays forward, as ${quote(tag.direction)} is not one of ${DIRECTIONS.join(', ')}`);
    clips.push({ name: tag.name, from, to, direction: direction ?? 'forward', repeat: tag.repeat });
  });
  return clips;
}

function slicesOf(slices: ExportedSlice[], whole: Box, warn: Warn): ExportedSlice[] {
  const shows = ({ x, y, w, h }: Box): boolean =>
    Math.min(x + w, whole.w) > Math.max(x, 0) && Math.min(y + h, whole.h) > Math.max(y, 0);
  return slices.flatMap((slice, index) => {
    const keys = slice.keys.filter(({ bounds }) => shows(bounds)).sort((a, b) => a.frame - b.frame);
    if (keys.length > 0) return { name: slice.name, keys };
    warn(`slice ${quote(slice.name)} is left out, as none of it is in the frame`, ['meta', 'slices', index]);
    return [];
  });
}
