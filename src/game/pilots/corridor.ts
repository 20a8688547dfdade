import type { Flight, Heading } from '../../content/schema/fields.js';
import { clamp, length, type Point } from '../../core/maths.js';
import { raycast } from '../../core/raycast.js';
import { SHIP_HALF } from '../../prefabs/player.js';
import { AXES } from './aiming.js';
import { best } from './best.js';
import type { Chart } from './chart.js';
import { BERTH, isClear } from './clearance.js';
import { type Cell, cellAt, centreOf, Flood } from './flood.js';
import { furthestOn } from './navigation.js';
import { areaInBoth, drifted, meetingPoint } from './scrolling.js';
import { type Sight, Tile } from './sight.js';
import { Slack } from './slack.js';

/** How many pixels from where it would like to be it goes: for a tick of slack, a tick of clear air, and to leave a gate. */
const SLACK_WORTH = 8;
const AIR_WORTH = 4;
const GATE_WORTH = 200;
const ELBOW_ROOM_WORTH = 50;
/** What each pixel of the way there counts against a place. */
const TRAVEL_COST = 0.3;

export interface Craft extends Point {
  speed: number;
  heading: Heading;
  flight: Flight;
}

/** One look at the terrain of a view that the script moves: where a ship can get to, and where it will not be trapped. */
export class Corridor {
  private readonly drift: Point;
  private readonly reach: Flood;
  private readonly slack: Slack;

  constructor(
    private readonly chart: Chart,
    private readonly self: Craft,
    { view, drift }: Sight,
    lag: number,
  ) {
    const { tile } = chart;
    const now = { ...view, ...drifted(view, drift, lag) };
    const own = cellAt(self, tile);
    const area = areaInBoth(view, now, own, tile);
    this.drift = drift;
    this.slack = new Slack(chart, area, now, drift, self);
    this.reach = new Flood(area, [own], (cost, _, { column, row }) =>
      chart.at(column, row) < Tile.flashingGate ? cost + tile : Infinity,
    );
  }

  /** Whether no open way leads on. */
  get isBarred(): boolean {
    return !this.reach.reached.some((cell) => this.slack.isExit(cell));
  }

  /** The breakable wall that is best to shoot a way through. */
  breach(): Point | undefined {
    const { chart, reach, slack, self } = this;
    const { along, forward } = AXES[self.heading];
    const beyond = ({ column, row }: Cell): Cell =>
      along === 'x' ? { column: column + forward, row } : { column, row: row + forward };
    const faces = reach.reached.filter((cell) => chart.at(beyond(cell).column, beyond(cell).row) === Tile.breakable);
    const face = best(faces, (cell) => reach.costAt(cell) / self.speed + slack.ticksToExit(beyond(cell)));
    return face && centreOf(beyond(face), chart.tile);
  }

  /** The point of the view to make for, on the way to the best place near the one `wanted`. It looks `foresight` ticks on. */
  towards(wanted: Point, foresight: number): Point {
    const { chart, reach, slack, self } = this;
    const ownRow = cellAt(self, chart.tile).row;
    const choices = reach.reached.filter(({ row }) => self.flight !== 'rail' || row === ownRow);
    const cell = best(choices, (choice) => {
      const centre = centreOf(choice, chart.tile);
      return (
        length(centre.x - wanted.x, centre.y - wanted.y) +
        reach.costAt(choice) * TRAVEL_COST +
        slack.shortfall(choice, 2 * foresight) * SLACK_WORTH +
        (foresight - this.clearTicks(centre, foresight)) * AIR_WORTH +
        (chart.touches(Tile.hazard, centre, chart.tile / 2 + 1) ? ELBOW_ROOM_WORTH : 0) +
        (chart.at(choice.column, choice.row) === Tile.open ? 0 : GATE_WORTH)
      );
    }) as Cell;
    const place = this.refine(centreOf(cell, chart.tile), wanted, foresight);
    const ticks = length(place.x - self.x, place.y - self.y) / self.speed;
    if (isClear(chart.solids, self, drifted(place, this.drift, ticks), SHIP_HALF + BERTH)) return place;
    return meetingPoint(self, self.speed, furthestOn(chart, self, reach.wayBack(cell).reverse()), this.drift);
  }

  private clearTicks({ x, y }: Point, most: number): number {
    return most * Math.min(1, raycast(this.chart.solids, x, y, this.drift.x * most, this.drift.y * most));
  }

  /** Moves from the middle of a tile towards the place wanted, if there is room. */
  private refine(centre: Point, wanted: Point, foresight: number): Point {
    const { tile, solids } = this.chart;
    const near = (axis: 'x' | 'y'): number => clamp(wanted[axis], centre[axis] - tile, centre[axis] + tile);
    const places = [
      { x: near('x'), y: near('y') },
      { x: near('x'), y: centre.y },
      { x: centre.x, y: near('y') },
    ];
    const isNear = Math.abs(wanted.x - centre.x) <= tile || Math.abs(wanted.y - centre.y) <= tile;
    const fits = (place: Point): boolean =>
      isClear(solids, place, drifted(place, this.drift, foresight), SHIP_HALF + BERTH + 1);
    return (isNear && places.find(fits)) || centre;
  }
}
