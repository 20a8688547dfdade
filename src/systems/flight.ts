import { hasComponent } from 'bitecs';
import { living } from '../core/entities.js';
import type { World } from '../core/world.js';
import { steer } from './shared/handling.js';

/** Turns each player's command into velocity, by the kind of flight in force. */
export function flightSystem(world: World): void {
  const { Player, Command, Position, Velocity, Gravity, Downed } = world.components;
  const { flight, camera } = world.state;
  const turnsRound = flight === 'thrust' || (world.map !== undefined && !camera.locked);
  for (const ship of living(world, Player)) {
    const command = hasComponent(world, ship, Downed)
      ? { x: 0, y: 0, focus: false }
      : { x: Command.x[ship], y: Command.y[ship], focus: Command.focus[ship] === 1 };
    const velocity = { x: Velocity.x[ship], y: Velocity.y[ship] };
    steer(world, ship, velocity, Position.y[ship], command);
    Velocity.x[ship] = velocity.x;
    Velocity.y[ship] = velocity.y;
    Gravity.scale[ship] = flight === 'thrust' ? 1 : 0;
    if (!turnsRound) Player.facing[ship] = 1;
    else if (command.x !== 0 && !command.focus) Player.facing[ship] = Math.sign(command.x);
  }
}
