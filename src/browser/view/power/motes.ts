import { ageOf } from '../../../core/entities.js';
import { query } from '../../../core/query.js';
import { Blend } from '../blending.js';
import type { Painter } from './painter.js';

/** The frames of `stardust`: it turns, and glints on the last. */
const FRAMES = 6;
const FRAME_TICKS = 4;
/** It starts as a glint the size of the bullet that it may have been, and shrinks for this long. */
const BIRTH_TICKS = 12;
const CALM_OPACITY = 0.4;
const STREAK = { artLength: 40, leastSpeed: 3, ticks: 1.6 };
/** With no GPU, no more than about this many are drawn, and fewer with a glint or a streak. */
export const PLAIN = { most: 200, mostAdorned: 24 };

/** Draws stardust: small stars that glitter, and streak as they speed to their ship. */
export function drawMotes(painter: Painter): void {
  const { world, hasGpu, reducedFlashing, clock } = painter;
  const { Mote, Spawn } = world.components;
  const motes = query(world, [Mote]);
  // Powers of two, so that the same motes stay in sight as their number changes.
  const oneIn = (most: number): number => (hasGpu ? 1 : 2 ** Math.max(0, Math.ceil(Math.log2(motes.length / most))));
  const [drawnOneIn, adornedOneIn] = [oneIn(PLAIN.most), oneIn(PLAIN.mostAdorned)];
  for (const mote of motes) {
    const order = Spawn.order[mote];
    if (order % drawnOneIn !== 0) continue;
    const { x, y } = painter.drawnAt(mote);
    if (!reducedFlashing && order % adornedOneIn === 0) adorn(painter, mote, x, y);
    const frame = reducedFlashing ? 0 : (order + Math.floor(clock / FRAME_TICKS)) % FRAMES;
    const scale = hasGpu ? 0.9 + (order % 5) * 0.09 : 1;
    painter.stampOver(
      'stardust',
      { x, y, scale, alpha: reducedFlashing ? CALM_OPACITY : 1, blend: Blend.normal },
      frame,
    );
  }
}

function adorn(painter: Painter, mote: number, x: number, y: number): void {
  const { world } = painter;
  const { Velocity } = world.components;
  const youth = 1 - ageOf(world, mote) / BIRTH_TICKS;
  if (youth > 0) {
    painter.stampOver('fx-glint', { x, y, scale: 0.3 + 0.6 * youth, alpha: 0.9 * youth });
    return;
  }
  const [vx, vy] = [Velocity.x[mote], Velocity.y[mote]];
  const speed = Math.hypot(vx, vy);
  if (speed < STREAK.leastSpeed || painter.reducedMotion) return;
  painter.stampOver('stardust-streak', {
    x: x - (vx * STREAK.ticks) / 2,
    y: y - (vy * STREAK.ticks) / 2,
    rotation: Math.atan2(vy, vx),
    scaleX: (speed * STREAK.ticks) / STREAK.artLength,
    alpha: 0.45,
  });
}
