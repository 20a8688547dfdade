import { InputError } from '../content/errors.js';
import { type Command, packCommand, unpackCommand } from '../core/commands.js';
import { query } from '../core/query.js';
import type { World } from '../core/world.js';
import { SYSTEMS } from './systems.js';

const SCHEDULE = Object.entries(SYSTEMS);

/** Plays one tick, with one command for each player. Afterwards `world.events` holds what happened in it. */
export function step(world: World, commands: readonly (Command | undefined)[] = []): void {
  if (!Array.isArray(commands)) throw new InputError('step takes a list of commands, one for each player');
  giveCommands(world, commands);
  world.events = [];
  for (const [phase, systems] of SCHEDULE) {
    for (const system of systems) system(world);
    for (const system of world.addedSystems.get(phase) ?? []) system(world);
  }
  world.state.tick++;
}

function giveCommands(world: World, commands: readonly (Command | undefined)[]): void {
  const { Player, Command, Owner } = world.components;
  for (const ship of query(world, [Player, Command, Owner])) {
    const { x, y, fire, focus, nova } = unpackCommand(packCommand(commands[Owner.player[ship]] ?? {}));
    Command.x[ship] = x;
    Command.y[ship] = y;
    Command.fire[ship] = Number(fire);
    Command.focus[ship] = Number(focus);
    Command.nova[ship] = Number(nova);
  }
}
