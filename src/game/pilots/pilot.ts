import { InputError, oneOf } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import type { Command } from '../../core/commands.js';
import { length } from '../../core/maths.js';
import type { RandomState } from '../../core/random.js';
import type { World } from '../../core/world.js';
import { requireWhole } from '../../prefabs/arguments.js';
import { allShips } from '../../systems/player/ships.js';
import { seek } from './flying.js';
import { driftOf } from './motion.js';
import { Eyes } from './perception.js';
import { type Plan, Planner } from './planner.js';
import type { Sight } from './sight.js';
import { SKILLS, type Skill } from './skills.js';

const SETTLED = 24;

export const PILOTS = ['idle', 'sitter', 'novice', 'expert'] as const;
export type PilotName = (typeof PILOTS)[number];

/** Call it once a tick for that tick's command. It reads the world and never changes it. */
export type Pilot = (world: World) => Command;

export function createPilot(name: PilotName, { player = 0, seed = 1 }: { player?: number; seed?: number } = {}): Pilot {
  oneOf('pilot', name, PILOTS);
  requireWhole('player', player, 0, LIMITS.players - 1);
  const fly = pilotNamed(name, player, seed);
  return (world) => {
    const { length } = allShips(world);
    if (player >= length)
      throw new InputError(`there is no player ${player}: this world has ${length}, counted from 0`, ['player']);
    return fly(world);
  };
}

function pilotNamed(name: PilotName, player: number, seed: number): Pilot {
  if (name === 'idle') return () => ({});
  if (name === 'sitter') return () => ({ fire: true });
  return skilledPilot(SKILLS[name], player, { seed: seed * 31 + player });
}

function skilledPilot(skill: Skill, player: number, random: RandomState): Pilot {
  const eyes = new Eyes(skill);
  const planner = new Planner(skill, player, random);
  const memory: Sight[] = [];
  let plan: Plan | undefined;

  return (world) => {
    const { tick } = world.state;
    const ship = allShips(world)[player];
    eyes.watch(world);
    // It looks only at the ticks that it will later think about.
    if ((tick + skill.lag) % skill.thinksEvery === 0) memory.push(eyes.look(world));
    if (memory.length > 0 && tick - memory[0].tick >= skill.lag) {
      plan = planner.plan(world, ship, memory.shift() as Sight);
    } else if (plan) {
      // It makes for a point of the screen, not of the map.
      const drift = driftOf(world);
      plan.x += drift.x;
      plan.y += drift.y;
    }
    return plan ? follow(world, ship, plan) : { fire: true };
  };
}

function follow(world: World, ship: number, plan: Plan): Command {
  const { Player, Position, Velocity } = world.components;
  const self = { x: Position.x[ship], y: Position.y[ship] };
  const velocity = { x: Velocity.x[ship], y: Velocity.y[ship] };
  const { x, y } = seek(world, ship, self, velocity, plan);
  const command = { x, y, fire: true, focus: false, nova: plan.nova };
  // Focus would slow a dodge, so it waits until the ship is nearly there.
  const narrows = plan.focus && length(plan.x - self.x, plan.y - self.y) < SETTLED;
  if (plan.facing === 0) return { ...command, focus: narrows };
  // A nudge turns it round; focus then keeps it facing that way while it backs off.
  if (Player.facing[ship] !== plan.facing) return { ...command, x: plan.facing / 8 };
  return { ...command, focus: narrows || x * plan.facing < 0 };
}
