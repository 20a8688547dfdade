import { attach, detach } from '../../core/attach.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { attachPath, isOnMirrorSide } from '../../prefabs/path.js';

/** Sends each member of a disbanded formation off along a path, when its turn comes. */
export function departureSystem(world: World): void {
  const { Departure, Marcher, Diver, Docking, Position, Transient } = world.components;
  for (const member of query(world, [Departure, Position])) {
    Departure.ticks[member]--;
    if (Departure.ticks[member] > 0) continue;
    const path = world.tables.paths.names[Departure.path[member]];
    const flip = isOnMirrorSide(world, path, { x: Position.x[member], y: Position.y[member] });
    for (const component of [Departure, Marcher, Diver, Docking]) detach(world, member, component);
    attach(world, member, Transient);
    attachPath(world, member, path, { flip, speed: kindOf(world, member).speed });
  }
}
