import { Side } from '../components/values.js';
import { attach } from '../core/attach.js';
import { createActor } from '../core/entities.js';
import { cos, type Point, sin } from '../core/maths.js';
import { query, queryUnordered } from '../core/query.js';
import type { World } from '../core/world.js';

/** Successive multiples of these two never line up, so motes scatter evenly with no random draw. */
const GOLDEN_ANGLE = 137.5;
const GOLDEN_FRACTION = 0.618;

/** Scatters motes of stardust for a ship, at up to `speed`. Past the most that there may be, one mote counts for several. */
export function scatterMotes(world: World, ship: number, from: Point, count: number, speed: number): void {
  const { Mote, Owner, Velocity, Spawn } = world.components;
  const { stardust } = world.content.tuning;
  if (!stardust) return;
  const player = Owner.player[ship];
  const room = Math.min(count, stardust.most - queryUnordered(world, [Mote]).length);
  for (let i = 0; i < room; i++) {
    const mote = createActor(world, from.x, from.y);
    const [angle, pace] = [
      Spawn.order[mote] * GOLDEN_ANGLE,
      speed * Math.sqrt((Spawn.order[mote] * GOLDEN_FRACTION) % 1),
    ];
    attach(world, mote, Mote, { worth: 1 });
    attach(world, mote, Owner, { side: Side.players, player });
    attach(world, mote, Velocity, { x: cos(angle) * pace, y: sin(angle) * pace });
  }
  if (room === count) return;
  const motes = query(world, [Mote]);
  const newest = motes.findLast((mote) => Owner.player[mote] === player) ?? motes.at(-1);
  if (newest !== undefined) Mote.worth[newest] += count - room;
}
