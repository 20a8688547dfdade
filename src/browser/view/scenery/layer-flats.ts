import { AXES, type Axis, type SceneryLayer } from '../../../content/schema/place.js';
import type { Flat } from './flat.js';
import { ART, coverZoom, modulo, shiftOf, type Viewpoint } from './viewpoint.js';

/** How much larger a layer of depth 1 is made, to slide along an axis that it does not repeat on. */
const SLACK = 0.25;
const SWAY_TICKS = 280;
/** Field pixels that a cropped layer keeps beside the field, for a shake to show. */
const SHAKE_MARGIN = 24;

/** The copies of a layer that cover the window. */
export function layerFlats(key: string, layer: SceneryLayer, view: Viewpoint): Flat[] {
  const { picture, opacity, depth, mirror } = layer;
  const size = view.sizeOf(picture);
  if (!size) return [];
  const { pixelRatio } = view;
  const fitsField = layer.fit === 'field';
  const band = fitsField ? view.field : view.band;
  const held = AXES.find((axis) => layer.axis !== 'both' && layer.axis !== axis);
  const range = held && !view.isCalm && !fitsField ? view.range[held] : undefined;
  const slack = range === undefined ? 0 : SLACK * depth;
  const zoom = (fitsField ? view.scale : coverZoom(band, ART)) * layer.scale * (1 + slack);
  // Whole device pixels, so that copies meet with no seam.
  const [width, height] = [size.width, size.height].map((side) => Math.ceil(side * zoom * pixelRatio) / pixelRatio);
  const shift = shiftOf(depth, view);
  shift.x += (layer.wind.x * view.time + layer.sway * swing(view.time / layer.scale)) * view.scale;
  shift.y += layer.wind.y * view.time * view.scale;
  if (held === 'x' && !fitsField) shift.x = band.width * slack * (0.5 - (range ?? 0));
  if (held === 'y' && !fitsField) shift.y = band.height * slack * (1 - (range ?? 0));
  const copies = (axis: Axis, home: number, side: number, span: number): { at: number; isFlipped: boolean }[] => {
    const start = home + shift[axis];
    if (axis === held) return [{ at: start, isFlipped: false }];
    const first = Math.floor(-start / side);
    // A moving layer keeps a spare copy, and each copy keeps its slot, so that none has to be drawn afresh.
    const count = shift[axis] === 0 ? Math.ceil((span - start) / side) - first : Math.ceil(span / side) + 1;
    return Array.from({ length: count }, (_, slot) => {
      const index = first + modulo(slot - first, count);
      return { at: start + index * side, isFlipped: mirror === axis && index % 2 !== 0 };
    });
  };
  const needed = band.width + 2 * SHAKE_MARGIN * view.scale;
  const canCrop = view.isClipped && fitsField && shift.x === 0 && width > needed;
  const columns = copies('x', band.x + (band.width - width) / 2, width, view.window.width);
  return copies('y', band.y + band.height - height, height, view.window.height).flatMap((row, i) =>
    columns.map((column, j) => ({
      key: `${key} ${i} ${j}`,
      x: column.at,
      y: row.at,
      width,
      height,
      picture,
      crop: canCrop ? Math.floor((width - needed) / 2) : 0,
      opacity,
      flipX: column.isFlipped,
      flipY: row.isFlipped,
      isDetail: layer.detail,
    })),
  );
}

const swing = (ticks: number): number => Math.sin((2 * Math.PI * ticks) / SWAY_TICKS);
