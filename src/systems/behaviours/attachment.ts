import { ageOf, findActor } from '../../core/entities.js';
import { cos, length, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { drainHealth } from '../combat/death.js';
import { guard } from '../combat/guard.js';

/** Carries parts with their parent, orbiting and swaying. They share its guard, and fall with it. */
export function attachmentSystem(world: World): void {
  const { Attachment, Position, Velocity, Health } = world.components;
  for (const part of query(world, [Attachment, Position, Velocity, Health])) {
    const parent = findActor(world, Attachment.parent[part]);
    if (parent === undefined) {
      drainHealth(world, part);
      continue;
    }
    const age = ageOf(world, part);
    const [mountX, mountY] = [Attachment.x[part], Attachment.y[part]];
    const turn = Attachment.orbit[part] * age;
    const reach = 1 + (Attachment.sway[part] * sin(age * 3)) / Math.max(1, length(mountX, mountY));
    const x = (mountX * cos(turn) - mountY * sin(turn)) * reach;
    const y = (mountX * sin(turn) + mountY * cos(turn)) * reach;
    Velocity.x[part] = Position.x[parent] + Velocity.x[parent] + x - Position.x[part];
    Velocity.y[part] = Position.y[parent] + Velocity.y[parent] + y - Position.y[part];
    guard(world, part, Health.guardedUntil[parent] - world.state.tick);
  }
}
