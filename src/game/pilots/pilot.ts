import { oneOf } from '../../content/errors.js';
import type { Command } from '../../core/commands.js';
import { inSpawnOrder } from '../../core/entities.js';
import type { Point } from '../../core/maths.js';
import { between, type RandomState } from '../../core/random.js';
import type { World } from '../../core/world.js';
import { type Caution, choosePoint, seek } from './dodging.js';
import { fieldGoal, mapGoal } from './goals.js';
import { Navigator } from './navigation.js';
import { look, type Sight } from './perception.js';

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
}

const SKILLS: Record<'novice' | 'expert', Skill> = {
  novice: { lag: 18, thinksEvery: 12, unsteadiness: 26, horizon: 24, margin: 14 },
  expert: { lag: 6, thinksEvery: 3, unsteadiness: 0, horizon: 36, margin: 13 },
};

/** A pilot spends a full nova when even its best path is this dangerous, or this many targets show. */
const PANIC = 14;
const CROWD = 9;

export function createPilot(name: PilotName, { player = 0, seed = 1 }: { player?: number; seed?: number } = {}): Pilot {
  const valid = oneOf('pilot', name, PILOTS);
  if (valid === 'idle') return () => ({});
  if (valid === 'sitter') return () => ({ fire: true });
  return skilledPilot(SKILLS[valid], player, { seed: seed * 31 + player });
}

function skilledPilot(skill: Skill, player: number, random: RandomState): Pilot {
  const memory: Sight[] = [];
  let navigator: Navigator | undefined;
  let plan: { point: Point; facing: number; nova: boolean } | undefined;

  const think = (world: World, ship: number, self: Point, sight: Sight): void => {
    const lag = world.state.tick - sight.tick;
    navigator ??= world.map && new Navigator(world.map);
    const goal =
      navigator && !world.state.camera.locked
        ? mapGoal(world, self, sight, lag, navigator)
        : fieldGoal(world, self, sight, lag);
    const { point, danger } = choosePoint(world, ship, goal, sight, skill);
    const wobble = (): number => between(random, -skill.unsteadiness, skill.unsteadiness);
    plan = {
      point: { x: point.x + wobble(), y: point.y + wobble() },
      facing: goal.facing,
      nova: danger > PANIC || sight.targets.length >= CROWD,
    };
  };

  return (world) => {
    const { Player, Position, Velocity } = world.components;
    const { tick } = world.state;
    const ship = inSpawnOrder(world, Player)[player];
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
