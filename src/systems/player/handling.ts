import type { Command } from '../../core/commands.js';
import { approach, clamp, length, type Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { RAIL_HEIGHT, SHIP_HALF } from '../../prefabs/player.js';

/** Under gravity, sideways speed builds and fades by this share of top speed a tick. */
const GRIP = 0.11;
const DRAG = 0.05;
const ABOVE_HAZARDS = 12;

export function topSpeed(world: World, ship: number, focus = false): number {
  const { Player } = world.components;
  return Player.speed[ship] * Player.boost[ship] * (focus ? world.content.tuning.focusSpeed : 1);
}

/** Changes a ship's `velocity` by one tick of a command, for a ship at `place`. Gravity is added later. */
export function applyCommand(world: World, ship: number, velocity: Point, place: Point, command: Command): void {
  const { flight } = world.state;
  const { x: across = 0, y: down = 0 } = command;
  const speed = topSpeed(world, ship, command.focus);
  if (flight === 'thrust') {
    velocity.x = approach(velocity.x, across * speed, speed * (across === 0 ? DRAG : GRIP));
    velocity.y = Math.max(-speed, velocity.y + down * world.content.tuning.thrust);
    return;
  }
  const pushed = flight === 'rail' ? Math.abs(across) : length(across, down);
  const { glide } = world.tables.ships.kinds[world.components.Player.ship[ship]];
  const scale = speed / Math.max(1, pushed);
  velocity.x = pushed > 0 ? across * scale : velocity.x * glide;
  velocity.y = pushed > 0 ? down * scale : velocity.y * glide;
  if (flight === 'rail') velocity.y = pullOfRail(world, place, speed);
}

/** The rail never pulls a ship into a wall that hurts: it holds it just above. */
function pullOfRail({ map, state, content }: World, { x, y }: Point, speed: number): number {
  const pull = clamp(state.camera.y + content.stage.field.height - RAIL_HEIGHT - y, -speed, speed);
  return pull > 0 && map?.touchesHazard(x, y + pull + ABOVE_HAZARDS, SHIP_HALF) ? 0 : pull;
}
