import { hasComponent } from 'bitecs';
import { detach } from '../../core/attach.js';
import { angleOf, cos, length, sin, turnTowards } from '../../core/maths.js';
import { Not, query } from '../../core/query.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { faceAlong } from './bearing.js';
import { isBelowView, reenterAtTop } from './dive.js';

const TURN = 7;
/** Near its slot it turns this much harder, for each step's length in the distance left, or it would orbit. */
const TIGHTENING = 120;
/** So that it catches a block at any speed. */
const QUICKENING = 0.02;

/** Steers each member that has flown its path into its slot in the formation. */
export function dockingSystem(world: World): void {
  const { Docking, Marcher, Path, Position, Velocity, Bearing } = world.components;
  const block = world.state.formation;
  if (!block) return;
  for (const member of query(world, [Docking, Marcher, Position, Velocity, Not(Path)])) {
    if (isBelowView(world, member)) reenterAtTop(world, member);
    const x = block.x + Marcher.x[member] - Position.x[member];
    const y = block.y + Marcher.y[member] - Position.y[member];
    Docking.speed[member] += QUICKENING;
    const [speed, distance] = [Docking.speed[member], length(x, y)];
    if (distance <= speed) {
      [Velocity.x[member], Velocity.y[member]] = [x, y];
      for (const component of [Docking, Bearing]) detach(world, member, component);
      continue;
    }
    if (!hasComponent(world, member, Bearing) || !isOnScreen(world, member)) faceAlong(world, member, x, y);
    Bearing.angle[member] = turnTowards(
      Bearing.angle[member],
      angleOf(x, y),
      Math.max(TURN, (TIGHTENING * speed) / distance),
    );
    Velocity.x[member] = cos(Bearing.angle[member]) * speed;
    Velocity.y[member] = sin(Bearing.angle[member]) * speed;
  }
}
