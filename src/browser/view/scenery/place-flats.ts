import { AXES, type Landmark, type Place } from '../../../content/schema/place.js';
import type { Box, Size } from '../layout.js';
import type { Flat } from './flat.js';
import { layerFlats } from './layer-flats.js';
import { ART, coverZoom, modulo, shiftOf, type Viewpoint } from './viewpoint.js';

/** Where each set piece lies in its cell, as shares of the cell. */
const LANES = [
  [0.72, 0.2],
  [0.24, 0.42],
  [0.62, 0.16],
  [0.14, 0.3],
  [0.84, 0.48],
  [0.38, 0.24],
];

/** All of a place, from back to front. */
export function placeFlats(name: string, place: Place, view: Viewpoint): Flat[] {
  const parts = [
    ...place.layers.map((layer, i) => ({ depth: layer.depth, flats: layerFlats(`${name} layer ${i}`, layer, view) })),
    ...place.pieces.map(({ depth }, i) => ({ depth, flats: pieceFlats(`${name} piece ${i}`, place, i, view) })),
    ...place.landmarks.map((mark, i) => ({ depth: mark.depth, flats: landmarkFlats(`${name} mark ${i}`, mark, view) })),
  ];
  // What is nearer than the map would rush by, or else hang still over ground that moves.
  const shown = view.isCalm ? parts.filter(({ depth }) => depth <= 1) : parts;
  return [
    skyFlat(`${name} sky`, place, view),
    ...shown.sort((a, b) => a.depth - b.depth).flatMap(({ flats }) => flats),
  ];
}

/** It is measured as a layer that fits the field is, so it keeps its spot on one in a field of any size. */
function landmarkFlats(key: string, landmark: Landmark, view: Viewpoint): Flat[] {
  const { picture, depth, opacity } = landmark;
  const size = view.sizeOf(picture);
  if (!size) return [];
  const { field, scale, window } = view;
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * scale * landmark.scale));
  const shift = shiftOf(depth, view);
  const x = field.x + field.width / 2 + landmark.x * scale + shift.x - width / 2;
  const y = field.y + field.height + landmark.y * scale + shift.y - height / 2;
  const box = { x, y, width, height };
  return [{ key, ...box, picture, opacity: isInside(window, box) ? opacity : 0 }];
}

const isInside = (window: Size, { x, y, width, height }: Box): boolean =>
  x < window.width && x + width > 0 && y < window.height && y + height > 0;

/** The sky and the horizon, which fill the window and stand on its lower edge. */
function skyFlat(key: string, { sky = ['#070a1a'], horizon }: Place, view: Viewpoint): Flat {
  const size = horizon === undefined ? undefined : view.sizeOf(horizon);
  if (!size) return { key, ...view.window, fill: sky, opacity: 1 };
  const zoom = coverZoom(view.window, size);
  const [width, height] = [Math.ceil(size.width * zoom), Math.ceil(size.height * zoom)];
  const [x, y] = [Math.round((view.window.width - width) / 2), view.window.height - height];
  return { key, x, y, width, height, picture: horizon, fill: sky, opacity: 1 };
}

/**
 * One of a place's set pieces. They take turns on the black squares of a chessboard whose squares are the size of the
 * window, so they come as often whichever way the camera goes.
 */
function pieceFlats(key: string, { pieces }: Place, index: number, view: Viewpoint): Flat[] {
  const { picture, depth, scale, opacity } = pieces[index];
  const size = view.sizeOf(picture);
  if (!size) return [];
  const { band, window } = view;
  const zoom = scale * Math.min(coverZoom(band, ART), window.width / 700);
  const [width, height] = [Math.round(size.width * zoom), Math.round(size.height * zoom)];
  const cell = { x: Math.max(band.width, width), y: Math.max(band.height, height) };
  const shift = shiftOf(depth, view);
  const [nearColumn, nearRow] = AXES.map((axis) => Math.round(-shift[axis] / cell[axis]));
  const flats: Flat[] = [];
  for (let row = nearRow - 1; row <= nearRow + 1; row++) {
    for (let column = nearColumn - 1; column <= nearColumn + 1; column++) {
      const turn = (column - row) / 2;
      if (modulo(turn, pieces.length) !== index) continue;
      const [across, down] = LANES[modulo(turn, LANES.length)];
      const x = band.x + shift.x + (column + across) * cell.x - width / 2;
      const y = band.y + shift.y + (row + down) * cell.y - height / 2;
      const box = { x, y, width, height };
      if (isInside(window, box)) flats.push({ key: `${key} ${flats.length}`, ...box, picture, opacity });
    }
  }
  return flats.length > 0 ? flats : [{ key: `${key} 0`, x: 0, y: 0, width, height, picture, opacity: 0 }];
}
