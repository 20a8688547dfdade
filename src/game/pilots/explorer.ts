import type { Heading } from '../../content/schema/fields.js';
import { length, type Point } from '../../core/maths.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { AXES, canFire, SHOT_HALF } from './aiming.js';
import { best } from './best.js';
import type { Chart } from './chart.js';
import { isClear } from './clearance.js';
import { cellAt, centreOf } from './flood.js';
import type { Goal } from './goals.js';
import { ahead } from './motion.js';
import { Navigator } from './navigation.js';
import { Scout } from './scout.js';
import type { Sight } from './sight.js';

const STAND_OFF = 170;
const TOO_CLOSE = 44;
const PRIZE_REACH = 260;
/** Further than this from the leader, a pilot turns back: the camera lets nobody go on alone. */
const LEASH = 250;
/** With no objective destroyed for this many ticks, it ignores all distractions for as long again. */
const PATIENCE = 900;

/** Chooses one pilot's goals over a map that it roams: pick up what is near, shoot what is level, or travel on. */
export class Explorer {
  private readonly toLeader: Navigator;
  private readonly scout: Scout;
  private progress = { objectives: 0, tick: 0 };

  constructor(
    private readonly chart: Chart,
    private readonly player: number,
  ) {
    this.toLeader = new Navigator(chart);
    this.scout = new Scout(chart);
  }

  goal(self: Point, heading: Heading, sight: Sight, lag: number): Goal {
    const { objectives, objectivesLeft, leader, tick } = sight;
    const distance = (seen: Point): number => length(seen.x - self.x, seen.y - self.y);
    const stay = { ...self, facing: 0 };
    this.scout.note(sight);
    if (objectivesLeft !== this.progress.objectives) this.progress = { objectives: objectivesLeft, tick };
    const isHurried = objectivesLeft > 0 && (tick - this.progress.tick) % (2 * PATIENCE) >= PATIENCE;
    if (leader && leader.player !== this.player && (isHurried || distance(leader) > LEASH))
      return this.toLeader.waypoint(self, [leader], heading) ?? stay;

    const prize = best(isHurried ? [] : sight.prizes, (seen) =>
      distance(seen) < PRIZE_REACH && isClear(this.chart.solids, self, seen, SHIP_HALF - 2) ? distance(seen) : Infinity,
    );
    if (prize) return { ...ahead(prize, lag), facing: 0 };

    const within = (reach: number) => (seen: Point) =>
      this.canEngage(self, heading, seen, reach) ? distance(seen) : Infinity;
    const target =
      best(isHurried ? [] : sight.targets, within(objectivesLeft > 0 ? 210 : 460)) ?? best(objectives, within(300));
    if (!target) return this.scout.waypoint(self, heading) ?? stay;
    const { along, across } = AXES[heading];
    const range = target[along] - self[along];
    const goal = { ...self, facing: heading === 'right' ? Math.sign(range) : 0 };
    goal[along] = target[along] - Math.sign(range) * Math.min(STAND_OFF, Math.abs(range));
    goal[across] = ahead(target, lag + 8)[across];
    return goal;
  }

  private canEngage(self: Point, heading: Heading, seen: Point, reach: number): boolean {
    const { solids, shotproof, tile } = this.chart;
    const { along, across } = AXES[heading];
    const range = Math.abs(seen[along] - self[along]);
    if (range >= reach || range <= TOO_CLOSE || Math.abs(seen[across] - self[across]) >= reach / 3) return false;
    if (!canFire(heading, Math.sign(seen[along] - self[along]))) return false;
    // A small gun that clings to a wall is too low for a ship to get quite level with.
    return [seen, centreOf(cellAt(seen, tile), tile)].some((mark) => {
      const level = { ...self, [across]: mark[across] };
      return isClear(solids, self, level, SHIP_HALF - 1) && isClear(shotproof, level, mark, SHOT_HALF);
    });
  }
}
