import { InputError } from '../content/errors.js';
import { type Command, packCommand, unpackCommand } from '../core/commands.js';
import { inSpawnOrder } from '../core/entities.js';
import type { World } from '../core/world.js';
import { SYSTEMS } from './systems.js';

/** Plays one tick, with one command for each player. Afterwards `world.events` holds what happened in it. */
export function step(world: World, commands: readonly (Command | undefined)[] = []): void {
  if (!Array.isArray(commands)) throw new InputError('step takes a list of commands, one for each player');
  const { Player, Command } = world.components;
  inSpawnOrder(world, Player).forEach((ship, player) => {
    const { x, y, fire, focus, nova } = unpackCommand(packCommand(commands[player] ?? {}));
    Command.x[ship] = x;
    Command.y[ship] = y;
    Command.fire[ship] = Number(fire);
    Command.focus[ship] = Number(focus);
    Command.nova[ship] = Number(nova);
  });
  world.events = [];
  for (const system of SYSTEMS) system(world);
  world.state.tick++;
}
