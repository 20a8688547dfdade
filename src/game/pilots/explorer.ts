import type { TileMap } from '../../content/tile-map.js';
import { length, type Point } from '../../core/maths.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { best, type Goal } from './goals.js';
import { isClear, Navigator } from './navigation.js';
import { ahead, type Sight } from './perception.js';

const STAND_OFF = 170;
const SHOT_HALF = 8;
const TOO_CLOSE = 44;
const PRIZE_REACH = 260;
/** Further than this from the leader, a pilot turns back: the camera lets nobody go on alone. */
const LEASH = 250;
/** With no objective destroyed for this many ticks, it ignores all distractions for as long again. */
const PATIENCE = 900;

/** Chooses one pilot's goals over a map: pick up what is near, shoot what is level, or make for an objective. */
export class Explorer {
  private readonly navigator: Navigator;
  private progress = { objectives: 0, tick: 0 };

  constructor(
    private readonly map: TileMap,
    private readonly player: number,
  ) {
    this.navigator = new Navigator(map);
  }

  goal(self: Point, sight: Sight, lag: number): Goal {
    const { objectives, leader, tick } = sight;
    const distance = (seen: Point): number => length(seen.x - self.x, seen.y - self.y);
    if (objectives.length !== this.progress.objectives) this.progress = { objectives: objectives.length, tick };
    const isHurried = objectives.length > 0 && (tick - this.progress.tick) % (2 * PATIENCE) >= PATIENCE;
    if (leader && leader.player !== this.player && (isHurried || distance(leader) > LEASH))
      return this.towards(self, [leader]);

    const prize = best(isHurried ? [] : sight.prizes, (seen) =>
      distance(seen) < PRIZE_REACH && isClear(this.map, self, seen, SHIP_HALF - 2) ? distance(seen) : Infinity,
    );
    if (prize) return { ...ahead(prize, lag), facing: 0 };

    const within = (reach: number) => (seen: Point) => (this.canEngage(self, seen, reach) ? distance(seen) : Infinity);
    const target =
      best(isHurried ? [] : sight.targets, within(objectives.length > 0 ? 210 : 460)) ?? best(objectives, within(300));
    if (target) {
      const facing = Math.sign(target.x - self.x);
      const x = target.x - facing * Math.min(STAND_OFF, Math.abs(target.x - self.x));
      return { x, y: ahead(target, lag + 8).y, facing };
    }
    return this.towards(
      self,
      objectives.flatMap((objective) => firingSpots(this.map, objective)),
    );
  }

  private towards(self: Point, goals: Point[]): Goal {
    return { ...(goals.length > 0 ? this.navigator.waypoint(self, goals) : self), facing: 0 };
  }

  private canEngage(self: Point, seen: Point, reach: number): boolean {
    const level = { x: self.x, y: seen.y };
    const aside = Math.abs(seen.x - self.x);
    if (aside >= reach || aside <= TOO_CLOSE || Math.abs(seen.y - self.y) >= reach / 3) return false;
    return isClear(this.map, self, level, SHIP_HALF - 1) && isClear(this.map, level, seen, SHOT_HALF);
  }
}

/** Where an objective can be shot from: beside it, since a ship cannot fire up or down. */
export function firingSpots(map: TileMap, objective: Point): Point[] {
  return [-4, -3, -2, 2, 3, 4]
    .map((tiles) => ({ x: objective.x + tiles * map.tile, y: objective.y }))
    .filter((spot) => !map.blocks(spot.x, spot.y, SHIP_HALF) && isClear(map, spot, objective, SHOT_HALF));
}
