import type { Point } from '../../src/core/maths.js';
import { indexAt, luminanceAt, type Picture } from './pixels.js';

export const LEAST_CONTRAST = 3;
const RAYS = 16;
/** In pixels: the furthest that a bullet reaches, how deep its rim may lie, and how far out its surroundings are read. */
const REACH = 28;
const RIM = 4;
const OUTSIDE = 2;
const STEP = 0.5;

const ratio = (one: number, other: number): number => (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05);

/**
 * The contrast that a bullet keeps around three quarters of its outline. Along each ray from its centre, that is the
 * better of its core and its rim against the pixel just outside it. `silhouettes` is clear but for the bullets.
 */
export function contrastOf(frame: Picture, silhouettes: Picture, { x, y }: Point): number {
  const core = Math.max(
    ...[-STEP, STEP].flatMap((dx) => [-STEP, STEP].map((dy) => luminanceAt(frame, x + dx, y + dy))),
  );
  const ratios = Array.from({ length: RAYS }, (_, ray) => {
    const angle = ((ray + 0.5) / RAYS) * 2 * Math.PI;
    const along = (reach: number): [number, number] => [x + Math.cos(angle) * reach, y + Math.sin(angle) * reach];
    let edge = 0;
    while (edge < REACH && silhouettes.data[indexAt(silhouettes, ...along(edge + STEP)) + 3] > 127) edge += STEP;
    let rim = core;
    for (let reach = Math.max(0, edge - RIM); reach <= edge; reach += STEP)
      rim = Math.min(rim, luminanceAt(frame, ...along(reach)));
    const outside = luminanceAt(frame, ...along(edge + OUTSIDE));
    return Math.max(ratio(core, outside), ratio(rim, outside));
  });
  return ratios.sort((a, b) => a - b)[RAYS / 4];
}
