import type { PlayerGun } from '../../content/schema/weapon.js';
import { clamp, type Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { AXES } from './aiming.js';
import { best } from './best.js';
import { ahead, type Seen } from './motion.js';
import type { Sight } from './sight.js';

/** Where a pilot would like to be, danger aside, and which way it wants to face there (0 for either). */
export interface Goal extends Point {
  facing: number;
}

/** It closes to this share of a short weapon's range. */
const IN_RANGE = 0.7;

/** On a fixed field: collect what is near, or else line up on a target from a safe distance. */
export function fieldGoal(world: World, self: Point, sight: Sight, lag: number, gun: PlayerGun, player: number): Goal {
  const { camera, flight, heading } = world.state;
  const { field } = world.content.stage;
  const up = heading === 'up';
  const { across, along } = AXES[heading];
  const home = { x: camera.x + field.width * (up ? 0.5 : 0.22), y: camera.y + field.height * (up ? 0.8 : 0.5) };
  // A team spreads out: each keeps to a lane, and prefers what is in it.
  const { players } = world.setup;
  const span = up ? field.width : field.height;
  home[across] = camera[across] + (span * (player + 1)) / (players + 1);
  const outOfLane = (seen: Point): number => (players - 1) * Math.abs(seen[across] - home[across]);
  const range = (seen: Point): number => (up ? self.y - seen.y : seen.x - self.x);
  const facing = flight === 'thrust' && !up ? 1 : 0;

  const prize = best(sight.prizes, (seen) =>
    Math.abs(seen[along] - home[along]) < 210 ? Math.abs(seen[across] - self[across]) : Infinity,
  );
  if (prize) return { ...ahead(prize, lag + 6), facing };

  const lead = (seen: Seen): Point => ahead(seen, lag + Math.max(0, range(seen)) / gun.speed);
  const isScreened = (seen: Seen): boolean =>
    sight.shotproof.some(
      (screen) =>
        range(screen) > 0 && range(screen) < range(seen) && Math.abs(screen[across] - seen[across]) < screen.radius,
    );
  const target = best(sight.targets, (seen) =>
    range(seen) < 30
      ? Infinity
      : Math.abs(lead(seen)[across] - self[across]) +
        range(seen) * 0.35 -
        seen.radius * 2 +
        outOfLane(seen) +
        (isScreened(seen) ? span : 0),
  );
  if (!target) return { ...home, facing };
  const goal = { ...home, facing };
  goal[across] = clamp(lead(target)[across], camera[across] + 36, camera[across] + span - 36);
  const standOff = gun.range * IN_RANGE + target.radius;
  goal[along] = up ? Math.min(home.y, target.y + standOff) : Math.max(home.x, target.x - standOff);
  return goal;
}
