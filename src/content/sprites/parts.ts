// What a name such as "file#part" picks out of a sheet.
import type { Clip, DrawableSheet, SheetReading, SpriteSheet } from '../sprite-sheet.js';
import type { Frame } from './timeline.js';

export interface Part {
  sheet: DrawableSheet;
  tag?: string;
}

export function splitName(sprite: string): [file: string, part?: string] {
  const mark = sprite.indexOf('#');
  return mark < 0 ? [sprite] : [sprite.slice(0, mark), sprite.slice(mark + 1)];
}

/** In any letter case, though the very same spelling comes first. */
export function findNamed<Item extends { name: string }>(items: readonly Item[], name: string): Item | undefined {
  const plain = (text: string): string => text.trim().toLowerCase();
  return items.find((item) => item.name === name) ?? items.find((item) => plain(item.name) === plain(name));
}

export function defaultClip({ clips }: SpriteSheet): Clip {
  return findNamed(clips, 'idle') ?? clips[0];
}

/** The tags and slices that may follow a "#". */
export function partNames({ clips, slices }: SheetReading): string[] {
  return [...new Set([...clips, ...slices].map(({ name }) => name))].filter(Boolean);
}

/** A tag is one clip of the sheet, and a slice is one region of every frame. Any other name gives the whole. */
export function partOf(sheet: SheetReading, name?: string): Part {
  const part = name === undefined ? undefined : findNamed([...sheet.clips, ...sheet.slices], name);
  if (!part || !('keys' in part)) return { sheet, tag: part?.name };
  const frames = sheet.frames.map(({ duration, pieces }, index): Frame => {
    const { x, y, w, h } = (part.keys.findLast((key) => key.frame <= index) ?? part.keys[0]).bounds;
    const moved = pieces.map((piece) => ({ ...piece, x: piece.x - x, y: piece.y - y }));
    return { frame: { x: 0, y: 0, w, h }, duration, pieces: moved };
  });
  return { sheet: { frames, clips: sheet.clips } };
}

export function clipOf({ sheet, tag }: { sheet: SpriteSheet; tag?: string }): Clip {
  return sheet.clips.find(({ name }) => name === tag) ?? defaultClip(sheet);
}

/** The frame that stands for a part where nothing is animated. */
export function stillFrame(part: { sheet: SpriteSheet; tag?: string }): number {
  return clipOf(part).from;
}
