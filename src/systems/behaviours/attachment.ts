import { ageOf, findActor } from '../../core/entities.js';
import { length, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { handOf, offsetOn, posePart, rideAt, turnOf } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { drainHealth } from '../combat/death.js';
import { shareGuard } from '../combat/guard.js';

/** Carries parts with their parent, orbiting, swaying and swinging. They share its guard, and fall with it. */
export function attachmentSystem(world: World): void {
  const { Attachment, Position, Velocity, Health } = world.components;
  for (const part of query(world, [Attachment, Position, Velocity, Health])) {
    const parent = findActor(world, Attachment.parent[part]);
    if (parent === undefined) drainHealth(world, part);
    else carry(world, part, parent);
  }
}

function carry(world: World, part: number, parent: number): void {
  const { Attachment } = world.components;
  const age = ageOf(world, part);
  const mount = { x: Attachment.x[part], y: Attachment.y[part] };
  const hand = handOf(world, parent);
  const swing = Attachment.swing[part] * sin(((age - Attachment.lag[part]) * 360) / Attachment.period[part]);
  const turn = turnOf(world, parent) + hand * swing;
  const reach = 1 + (Attachment.sway[part] * sin(age * 3)) / Math.max(1, length(mount.x, mount.y));
  const { x, y } = offsetOn(world, parent, mount, turn + hand * Attachment.orbit[part] * age);
  rideAt(world, part, parent, { x: x * reach, y: y * reach });
  shareGuard(world, part, parent);
  posePart(world, part, parent, turn);
}
