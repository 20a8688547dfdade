import { attach, detach } from '../../core/attach.js';
import { Not, query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { applyCommand } from './handling.js';

const ADRIFT = { x: 0, y: 0, focus: false };

/** Turns each player's command into velocity, by the kind of flight in force. A downed ship only drifts. */
export function flightSystem(world: World): void {
  const { Player, Command, Position, Velocity, Downed } = world.components;
  for (const ship of query(world, [Player, Command, Position, Velocity, Not(Downed)])) {
    fly(world, ship, { x: Command.x[ship], y: Command.y[ship], focus: Command.focus[ship] === 1 });
  }
  for (const ship of query(world, [Player, Position, Velocity, Downed])) fly(world, ship, ADRIFT);
}

function fly(world: World, ship: number, command: typeof ADRIFT): void {
  const { Player, Position, Velocity, Gravity } = world.components;
  const { flight, camera } = world.state;
  const velocity = { x: Velocity.x[ship], y: Velocity.y[ship] };
  applyCommand(world, ship, velocity, { x: Position.x[ship], y: Position.y[ship] }, command);
  Velocity.x[ship] = velocity.x;
  Velocity.y[ship] = velocity.y;
  if (flight === 'thrust') attach(world, ship, Gravity, { scale: 1 });
  else detach(world, ship, Gravity);
  const turnsRound = flight === 'thrust' || (world.map !== undefined && !camera.locked);
  if (!turnsRound) Player.facing[ship] = 1;
  else if (command.x !== 0 && !command.focus) Player.facing[ship] = Math.sign(command.x);
}
