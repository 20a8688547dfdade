import type { Point } from '../../../core/maths.js';
import { query } from '../../../core/query.js';
import { Blend } from '../blending.js';
import type { Painter } from './painter.js';
import { isRecent, perWorld } from './per-world.js';

const PUFF_GAP = 2;
const PUFF_TICKS = { rich: 26, plain: 9 };

interface Puff extends Point {
  rotation: number;
  tick: number;
}

const smokeOf = perWorld(() => ({ puffs: [] as Puff[] }));

/** Draws the smoke that homing shots leave along their way. */
export function drawContrails(painter: Painter): void {
  const { world } = painter;
  const { Seeker, Position, Velocity } = world.components;
  const { tick } = world.state;
  const life = painter.hasGpu ? PUFF_TICKS.rich : PUFF_TICKS.plain;
  const smoke = smokeOf(world);
  smoke.puffs = smoke.puffs.filter((puff) => isRecent(world, puff.tick, life));
  if (!isRecent(world, smoke.puffs.at(-1)?.tick ?? -Infinity, PUFF_GAP)) {
    for (const shot of query(world, [Seeker])) {
      const [vx, vy] = [Velocity.x[shot], Velocity.y[shot]];
      const tail = { x: Position.x[shot] - vx * PUFF_GAP, y: Position.y[shot] - vy * PUFF_GAP };
      smoke.puffs.push({ ...tail, rotation: Math.atan2(vy, vx), tick });
    }
  }
  for (const { x, y, rotation, tick: left } of smoke.puffs) {
    const share = (tick - left) / life;
    const alpha = 1 - share;
    painter.stamp('fx-contrail', { x, y, rotation, scaleY: 0.6 + 1.2 * share, alpha, blend: Blend.normal });
  }
}
