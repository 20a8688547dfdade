import { clamp, length, type Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { isClear, type Navigator } from './navigation.js';
import { ahead, type Seen, type Sight } from './perception.js';

/** Where a pilot would like to be, danger aside, and which way it wants to face there (0 for either). */
export interface Goal extends Point {
  facing: number;
}

const SHOT_SPEED = 13;
const STAND_OFF = 170;

function best<Item>(items: Item[], cost: (item: Item) => number): Item | undefined {
  let chosen: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (value < least) [chosen, least] = [item, value];
  }
  return chosen;
}

/** On a fixed field: collect what is near, or else line up on a target from a safe distance. */
export function fieldGoal(world: World, self: Point, sight: Sight, lag: number): Goal {
  const { camera, flight } = world.state;
  const { field, heading } = world.content.stage;
  const up = heading === 'up';
  const [across, along] = up ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const home = { x: camera.x + field.width * (up ? 0.5 : 0.22), y: camera.y + field.height * (up ? 0.8 : 0.5) };
  const range = (seen: Point): number => (up ? self.y - seen.y : seen.x - self.x);
  const facing = flight === 'thrust' ? 1 : 0;

  const prize = best(sight.prizes, (seen) =>
    Math.abs(seen[along] - home[along]) < 210 ? Math.abs(seen[across] - self[across]) : Infinity,
  );
  if (prize) return { ...ahead(prize, lag + 6), facing };

  const lead = (seen: Seen): Point => ahead(seen, lag + Math.max(0, range(seen)) / SHOT_SPEED);
  const target = best(sight.targets, (seen) =>
    range(seen) < 30 ? Infinity : Math.abs(lead(seen)[across] - self[across]) + range(seen) * 0.35 - seen.radius * 2,
  );
  if (!target) return { ...home, facing };
  const span = up ? field.width : field.height;
  return { ...home, [across]: clamp(lead(target)[across], camera[across] + 36, camera[across] + span - 36), facing };
}

/** Over a map: pick up what is near, shoot what is level, and otherwise make for the nearest objective. */
export function mapGoal(world: World, self: Point, sight: Sight, lag: number, navigator: Navigator): Goal {
  const { map } = world;
  if (!map) return { ...self, facing: 0 };
  const distance = (seen: Point): number => length(seen.x - self.x, seen.y - self.y);
  const prize = best(sight.prizes, (seen) =>
    distance(seen) < 260 && isClear(map, self, seen, SHIP_HALF - 2) ? distance(seen) : Infinity,
  );
  if (prize) return { ...ahead(prize, lag), facing: 0 };

  const objective = best(sight.objectives, (seen) => navigator.distance(self, seen));
  const canEngage = (seen: Point, reach: number): boolean => {
    const level = { x: self.x, y: seen.y };
    const isNear =
      Math.abs(seen.x - self.x) < reach && Math.abs(seen.x - self.x) > 44 && Math.abs(seen.y - self.y) < reach / 3;
    return isNear && isClear(map, self, level, SHIP_HALF - 1) && isClear(map, level, seen, 8);
  };
  const blocker = best(sight.targets, (seen) => (canEngage(seen, objective ? 210 : 460) ? distance(seen) : Infinity));
  const target = blocker ?? (objective && canEngage(objective, 300) ? objective : undefined);
  if (target) {
    const facing = Math.sign(target.x - self.x);
    return {
      x: target.x - facing * Math.min(STAND_OFF, Math.abs(target.x - self.x)),
      y: ahead(target, lag + 8).y,
      facing,
    };
  }
  if (!objective) return { ...self, facing: 0 };
  // It cannot shoot straight down, so it makes for a spot beside the objective.
  const spots = [-3, 3, -2, 2].map((tiles) => ({ x: objective.x + tiles * map.tile, y: objective.y }));
  const spot = best(spots, (beside) =>
    isClear(map, beside, objective, 8) ? navigator.distance(self, beside) : Infinity,
  );
  return { ...navigator.waypoint(self, spot ?? objective, SHIP_HALF), facing: 0 };
}
