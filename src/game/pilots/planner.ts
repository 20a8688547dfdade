import type { Point } from '../../core/maths.js';
import { between, type RandomState } from '../../core/random.js';
import type { World } from '../../core/world.js';
import { weaponOf } from '../../systems/player/barrels.js';
import { topSpeed } from '../../systems/player/handling.js';
import { isLinedUp } from './aiming.js';
import { Chart } from './chart.js';
import { corridorGoal } from './corridor-goal.js';
import { choosePoint } from './dodging.js';
import { Explorer } from './explorer.js';
import { canCrash, type Ground, imagine } from './flying.js';
import { fieldGoal, type Goal } from './goals.js';
import { misread } from './motion.js';
import { carried, type Sight } from './sight.js';
import type { Skill } from './skills.js';

/** A pilot spends a full nova when even its best path is this dangerous, or this many targets show. */
const PANIC = 14;
const CROWD = 9;
/** The share of its unsteadiness that is left when it takes care not to hit a wall. */
const CAREFUL = 0.25;

export interface Plan extends Goal {
  nova: boolean;
  focus: boolean;
}

/** Decides where one pilot flies next, from a picture that is already a little old. */
export class Planner {
  private chart?: Chart;
  private explorer?: Explorer;

  constructor(
    private readonly skill: Skill,
    private readonly player: number,
    private readonly random: RandomState,
  ) {}

  plan(world: World, ship: number, seen: Sight): Plan {
    const { skill } = this;
    const { Position } = world.components;
    const self = { x: Position.x[ship], y: Position.y[ship] };
    const sight = carried(seen, world.state.tick - seen.tick);
    this.chart ??= world.map && new Chart(world.map);
    this.chart?.note(sight);
    this.chart?.noteShip(self);
    const ground = { chart: this.chart, drift: sight.drift };
    const goal = this.goal(world, ship, self, sight);
    const [faster, aside] = [this.error(skill.misjudgement), this.error(skill.misjudgement)];
    const threats = sight.threats.map((threat) => misread(threat, faster, aside, skill.curveSense));
    const { point, danger } = choosePoint(world, ship, goal, { ...sight, threats }, ground, skill);
    const { x, y } = this.waver(world, ship, point, ground);
    const nova = danger > PANIC || sight.targets.length >= CROWD || sight.threats.length >= skill.greed;
    return {
      x,
      y,
      facing: goal.facing,
      nova,
      focus: skill.focuses && isLinedUp(world.state.heading, self, goal.facing, sight.targets),
    };
  }

  private goal(world: World, ship: number, self: Point, sight: Sight): Goal {
    const { chart, player } = this;
    const { tick, camera, scroll, heading, flight } = world.state;
    const lag = tick - sight.tick;
    if (chart && !camera.locked) {
      this.explorer ??= new Explorer(chart, player);
      return this.explorer.goal(self, heading, sight, lag);
    }
    const inTheOpen = (picture: Sight): Goal => fieldGoal(world, self, picture, lag, weaponOf(world, ship), player);
    if (!chart || !scroll) return inTheOpen(sight);
    const craft = { ...self, speed: topSpeed(world, ship), heading, flight };
    return corridorGoal(chart, craft, sight, { lag, foresight: this.skill.foresight }, inTheOpen);
  }

  /** Its aim is never exact. Beside a wall that hurts it errs away from it, and between two it takes care. */
  private waver(world: World, ship: number, { x, y }: Point, ground: Ground): Point {
    const { unsteadiness, thinksEvery } = this.skill;
    const [dx, dy] = [this.error(unsteadiness), this.error(unsteadiness)];
    const erring = (share: number): Point => ({ x: x + dx * share, y: y + dy * share });
    const isSafe = (point: Point): boolean => {
      const { crash, closeShave } = imagine(world, ship, point, 2 * thinksEvery, ground);
      return Math.min(crash, closeShave) === Infinity;
    };
    return canCrash(ground) ? ([erring(1), erring(-1)].find(isSafe) ?? erring(CAREFUL)) : erring(1);
  }

  private error(most: number): number {
    return between(this.random, -most, most);
  }
}
