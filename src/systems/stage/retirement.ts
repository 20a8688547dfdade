import { hasComponent } from 'bitecs';
import { emitAt } from '../../core/events.js';
import { clamp } from '../../core/maths.js';
import { markDeadWithRiders, teleportWithRiders, withRiders } from '../../core/riders.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';

/** Takes away an enemy that has left the view, once all that rides on it has too. An objective cannot get away so. */
export function retire(world: World, actor: number): void {
  const { Objective, Enemy, Anchored, Transient } = world.components;
  const group = withRiders(world, actor).filter((entity) => hasComponent(world, entity, Enemy));
  if (group.some((enemy) => isOnScreen(world, enemy))) return;
  if (!group.some((enemy) => hasComponent(world, enemy, Objective))) markDeadWithRiders(world, actor);
  else if (world.state.scroll && hasComponent(world, actor, Anchored)) lose(world, actor);
  // Where there are walls all round, it is still somewhere on the map.
  else if (hasComponent(world, actor, Transient) && (!world.map || world.map.scrolls)) comeRound(world, actor);
}

function lose(world: World, objective: number): void {
  markDeadWithRiders(world, objective);
  world.state.objectiveLost = true;
  emitAt(world, 'objective-lost', objective);
}

/** Brings it in again, from the side opposite the one that it left by. */
function comeRound(world: World, objective: number): void {
  const { Position, Hitbox } = world.components;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  const radius = Hitbox.radius[objective];
  const wrap = (offset: number, size: number): number => {
    if (offset < -radius) return size + radius;
    return offset > size + radius ? -radius : clamp(offset, radius, size - radius);
  };
  const [x, y] = [wrap(Position.x[objective] - camera.x, width), wrap(Position.y[objective] - camera.y, height)];
  teleportWithRiders(world, objective, camera.x + x, camera.y + y);
}
