import { InputError, oneOf } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import type { Command } from '../../core/commands.js';
import type { Point } from '../../core/maths.js';
import { between, type RandomState } from '../../core/random.js';
import type { World } from '../../core/world.js';
import { requireWhole } from '../../prefabs/arguments.js';
import { allShips } from '../../systems/player/ships.js';
import { type Caution, choosePoint, seek } from './dodging.js';
import { Explorer } from './explorer.js';
import { fieldGoal } from './goals.js';
import { look, misread, type Sight } from './perception.js';

export const PILOTS = ['idle', 'sitter', 'novice', 'expert'] as const;
export type PilotName = (typeof PILOTS)[number];

/** Call it once a tick for that tick's command. It reads the world and never changes it. */
export type Pilot = (world: World) => Command;

interface Skill extends Caution {
  /** How many ticks old its picture of the field is. */
  lag: number;
  thinksEvery: number;
  /** How far its aim wanders, in pixels. */
  unsteadiness: number;
  /** How far it can misread the motion of threats, as a share of their speed. */
  misjudgement: number;
}

const SKILLS: Record<'novice' | 'expert', Skill> = {
  novice: { lag: 18, thinksEvery: 12, unsteadiness: 26, misjudgement: 0.15, horizon: 30, margin: 18, attention: 12 },
  expert: { lag: 6, thinksEvery: 6, unsteadiness: 13, misjudgement: 0.15, horizon: 32, margin: 13, attention: 20 },
};

/** A pilot spends a full nova when even its best path is this dangerous, or this many targets show. */
const PANIC = 14;
const CROWD = 9;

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
  const memory: Sight[] = [];
  let explorer: Explorer | undefined;
  let plan: { point: Point; facing: number; nova: boolean } | undefined;

  const error = (most: number): number => between(random, -most, most);

  const think = (world: World, ship: number, self: Point, sight: Sight): void => {
    const lag = world.state.tick - sight.tick;
    const { Player } = world.components;
    const { range } = world.tables.weapons.kinds[Player.weapon[ship]].levels[Player.level[ship] - 1];
    explorer ??= world.map && new Explorer(world.map, player);
    const goal =
      explorer && !world.state.camera.locked
        ? explorer.goal(self, sight, lag)
        : fieldGoal(world, self, sight, lag, range, player);
    const { point, danger } = choosePoint(
      world,
      ship,
      goal,
      misread(sight, error(skill.misjudgement), error(skill.misjudgement)),
      skill,
    );
    plan = {
      point: { x: point.x + error(skill.unsteadiness), y: point.y + error(skill.unsteadiness) },
      facing: goal.facing,
      nova: danger > PANIC || sight.targets.length >= CROWD,
    };
  };

  return (world) => {
    const { Player, Position, Velocity } = world.components;
    const { tick } = world.state;
    const ship = allShips(world)[player];
    const self = { x: Position.x[ship], y: Position.y[ship] };
    // It looks only at the ticks that it will later think about.
    if ((tick + skill.lag) % skill.thinksEvery === 0) memory.push(look(world));
    if (memory.length > 0 && tick - memory[0].tick >= skill.lag) think(world, ship, self, memory.shift() as Sight);
    if (!plan) return { fire: true };
    const command = {
      ...seek(world, ship, self, { x: Velocity.x[ship], y: Velocity.y[ship] }, plan.point),
      fire: true,
      nova: plan.nova,
    };
    if (plan.facing === 0) return command;
    // A nudge turns it round; focus then keeps it facing that way while it backs off.
    if (Player.facing[ship] !== plan.facing) return { ...command, x: plan.facing / 8 };
    return { ...command, focus: (command.x ?? 0) * plan.facing < 0 };
  };
}
