// Puts an export's frames back as the artist drew them, undoing trimming, rotation, and splitting by layer or tag.
import { InputError, quote } from '../errors.js';
import { type ExportedFrame, type ExportedTag, MOST_FRAMES, type SheetExport, type Warn } from './export-format.js';

export interface Box {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** A part of the image, and where in a frame it goes. */
export interface Piece {
  source: Box;
  x: number;
  y: number;
  /** The image holds it a quarter turn clockwise. */
  rotated: boolean;
  /** As CSS names it. */
  blend: string;
}

/** A whole frame, at 0, 0, and its pieces from the bottom up. */
export interface Frame {
  frame: Box;
  duration: number;
  pieces: Piece[];
}

interface Timeline {
  frames: Frame[];
  tags: ExportedTag[];
}

/** One layer of one frame. */
interface Cel {
  exported: ExportedFrame;
  layer?: string;
  /** Its name without the layer, which the other layers of its frame share. */
  moment: string;
}

const BLENDS =
  /^(normal|darken|multiply|lighten|screen|overlay|difference|exclusion|color(-burn|-dodge)?|(soft|hard)-light|hue|saturation|luminosity|plus-lighter)$/;
const ASEPRITE_FILE = /\.ase(prite)?$/i;

export function timelineOf(sheet: SheetExport, warn: Warn): Timeline {
  const layered = celsByLayer(sheet);
  const cels = layered ?? sheet.frames.map((exported): Cel => ({ exported, moment: exported.filename ?? '' }));
  const moments = layered ? stack(layered) : cels.map((cel) => [cel]);
  const blends = blendsOf(layered ? sheet.meta.layers : [], warn);
  const frames = moments.map((layers): Frame => {
    const [{ exported }] = layers;
    const { w, h } = exported.sourceSize ?? exported.frame;
    if (w === 0 || h === 0) throw new InputError('has no size', ['frames', sheet.frames.indexOf(exported)]);
    const pieces = layers.map(({ exported, layer }) => pieceOf(exported, blends.get(layer)));
    return { frame: { x: 0, y: 0, w, h }, duration: exported.duration, pieces };
  });
  const names = moments.map(([{ moment }]) => moment);
  if (sheet.meta.frameTags.length === 0 && Object.keys(sheet.animations).length > 0)
    return fromAnimations(sheet.animations, frames, names);
  return { frames, tags: splitTags(names, sheet.meta.frameTags) ?? sheet.meta.frameTags };
}

/** The part of the image that an exported frame takes up. */
export function sourceOf({ frame, rotated }: ExportedFrame): Box {
  return rotated ? { ...frame, w: frame.h, h: frame.w } : frame;
}

function pieceOf(exported: ExportedFrame, blend = 'normal'): Piece {
  const { frame, rotated = false, spriteSourceSize, sourceSize } = exported;
  const { x, y, w = frame.w, h = frame.h } = (sourceSize && spriteSourceSize) || { x: 0, y: 0 };
  // Aseprite's Inner Padding makes a frame larger than what was trimmed, on every side.
  const [left, top] = [frame.w - w, frame.h - h].map((padding) => Math.max(0, Math.floor(padding / 2)));
  return { source: sourceOf(exported), x: x - left, y: y - top, rotated, blend };
}

/** Split Layers shows only in the frames' names: "ship (Hull) 0.aseprite", or a format of the artist's own. */
function celsByLayer({ frames, meta }: SheetExport): Cel[] | undefined {
  const names = frames.map(({ filename = '' }) => filename);
  const unlisted = (name: string): string[] => (ASEPRITE_FILE.test(name) && /.* \((.+)\)/.exec(name)?.slice(1)) || [];
  const layers = [...new Set(meta.layers.length > 0 ? meta.layers.map(({ name }) => name) : names.flatMap(unlisted))];
  layers.sort((a, b) => b.length - a.length);
  const split = (candidates: string[], mark: (layer: string) => string): Cel[] | undefined => {
    const cels = frames.map((exported, i): Cel => {
      const layer = candidates.find((candidate) => names[i].includes(mark(candidate)));
      return { exported, layer, moment: layer === undefined ? '' : names[i].replace(mark(layer), '') };
    });
    const found = new Set(cels.map(({ layer }) => layer));
    return found.size > 1 && !found.has(undefined) ? cels : undefined;
  };
  const bracketed = split(layers, (layer) => ` (${layer})`);
  if (bracketed) return bracketed;
  // A bare word might as well be a tag or a frame's number.
  const unmistakable = layers.filter((layer) => /\D/.test(layer) && !meta.frameTags.some(({ name }) => name === layer));
  const bare = split(unmistakable, (layer) => layer);
  return bare && stack(bare).length < bare.length ? bare : undefined;
}

/** Groups cels into frames. Ignore Empty leaves gaps in a layer, so the order comes from the frames' numbers. */
function stack(cels: Cel[]): Cel[][] {
  const runs = new Map<string, Map<number, Cel[]>>();
  for (const cel of cels) {
    const [, run = cel.moment, number = 0] = /^(.*?)(\d+)\D*$/.exec(cel.moment) ?? [];
    const frames = runs.get(run) ?? new Map<number, Cel[]>();
    runs.set(run, frames.set(Number(number), [...(frames.get(Number(number)) ?? []), cel]));
  }
  return [...runs.values()].flatMap((frames) => [...frames].sort(([a], [b]) => a - b).map(([, layers]) => layers));
}

/** A layer's opacity is already in its pixels, but its blend mode is not. */
function blendsOf(layers: SheetExport['meta']['layers'], warn: Warn): Map<string | undefined, string> {
  return new Map(
    layers.map(({ name, blendMode = 'normal' }, index) => {
      const blend = blendMode.replace('hsl_', '').replace('_', '-').replace('addition', 'plus-lighter');
      if (BLENDS.test(blend)) return [name, blend];
      const path = ['meta', 'layers', index];
      warn(`blend mode ${quote(blendMode)} is drawn as normal: export with Split Layers off to keep it`, path);
      return [name, 'normal'];
    }),
  );
}

/** Split Tags exports each tag's frames in turn, as "ship #fire 0.aseprite", but leaves the tags' numbers as they were. */
function splitTags(names: string[], listed: ExportedTag[]): ExportedTag[] | undefined {
  const tagOf = (name: string): string | undefined => {
    const marked = /^.*? #(.+)\.ase(?:prite)?$/i.exec(name)?.[1];
    const unnumbered = marked?.replace(/ \d+$/, '');
    return listed.length === 0 ? unnumbered : listed.find((tag) => [marked, unnumbered].includes(tag.name))?.name;
  };
  const tags = names.map(tagOf);
  if (!tags.every((tag) => tag !== undefined)) return undefined;
  return [...new Set(tags)].map((name) => ({
    ...(listed.find((tag) => tag.name === name) ?? { name, direction: 'forward', repeat: 0 }),
    from: tags.indexOf(name),
    to: tags.lastIndexOf(name),
  }));
}

/** TexturePacker lists each animation's frames by name, in any order. */
function fromAnimations(animations: SheetExport['animations'], packed: Frame[], names: string[]): Timeline {
  const timeline: Timeline = { frames: [], tags: [] };
  for (const [name, members] of Object.entries(animations)) {
    const [from, path] = [timeline.frames.length, ['animations', name]];
    if (members.length === 0 || from + members.length > MOST_FRAMES)
      throw new InputError(`must have a frame, and at most ${MOST_FRAMES} in all`, path);
    for (const member of members) {
      if (!names.includes(member)) throw new InputError(`no frame is named ${quote(member)}`, path);
      timeline.frames.push(packed[names.indexOf(member)]);
    }
    timeline.tags.push({ name, from, to: timeline.frames.length - 1, direction: 'forward', repeat: 0 });
  }
  return timeline;
}
