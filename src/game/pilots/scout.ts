import type { Heading } from '../../content/schema/fields.js';
import type { Point } from '../../core/maths.js';
import { firingSpots } from './aiming.js';
import type { Chart } from './chart.js';
import { cellAt, centreOf, Flood } from './flood.js';
import { moveCost, Navigator, type Waypoint } from './navigation.js';
import { type Sight, shows, Tile } from './sight.js';

/** It waits this many ticks for a gate to open, or for something to shoot, before it goes to look around. */
const PATIENCE = 360;
/** With no objective, it holds its ground against attackers for this long at most. */
const LONGEST_STAND = 3600;

/** Chooses where to travel: to an objective; failing that, to whatever may hold a gate shut; or somewhere new. */
export class Scout {
  private readonly navigators: Record<'objectives' | 'emplacements' | 'unseen', Navigator>;
  /** Each where it was last seen. */
  private objectives: Point[] = [];
  private emplacements: Point[] = [];
  private tick = 0;
  private objectivesAt = 0;
  private attackedAt = 0;
  private waitingSince?: number;
  private hasHunted = false;

  constructor(private readonly chart: Chart) {
    this.navigators = {
      objectives: new Navigator(chart),
      emplacements: new Navigator(chart),
      unseen: new Navigator(chart),
    };
  }

  note({ tick, view, targets, objectives, objectivesLeft, emplacements }: Sight): void {
    const update = (known: Point[], seen: Point[]): Point[] => [
      ...known.filter((place) => !shows(view, place)),
      ...seen.filter((place) => shows(view, place)),
    ];
    this.tick = tick;
    this.objectives = this.chart.hasMinimap ? objectives : update(this.objectives, objectives);
    this.emplacements = update(this.emplacements, emplacements);
    if (objectivesLeft > 0) this.objectivesAt = tick;
    if (targets.length > emplacements.length) this.attackedAt = tick;
  }

  waypoint(self: Point, heading: Heading): Waypoint | undefined {
    const waypoint = this.towardsAny('objectives', self, heading) ?? this.lookAround(self, heading);
    // If it is asked the way while on a firing spot, a gate is in the line of fire.
    const isWaiting = waypoint?.barrier === Tile.shutGate || waypoint?.hasArrived;
    this.waitingSince = isWaiting ? (this.waitingSince ?? this.tick) : undefined;
    if (this.waitingSince !== undefined && this.tick - this.waitingSince >= PATIENCE)
      this.chart.reconsider(Tile.shutGate, Tile.lockedGate);
    return waypoint;
  }

  private get isStandingBy(): boolean {
    const { tick, objectivesAt, attackedAt } = this;
    return (
      tick > objectivesAt && tick - objectivesAt < LONGEST_STAND && tick - Math.max(objectivesAt, attackedAt) < PATIENCE
    );
  }

  private lookAround(self: Point, heading: Heading): Waypoint | undefined {
    if (this.isStandingBy) return undefined;
    const hunt = this.towardsAny('emplacements', self, heading);
    const waypoint = hunt ?? (this.hasHunted ? undefined : this.towardsUnseen(self, heading));
    this.hasHunted = hunt !== undefined;
    // What it has shot may have opened the gates; and with nowhere left to look, it can only try them again.
    if (!waypoint) this.chart.reconsider(Tile.lockedGate, Tile.shutGate);
    return waypoint;
  }

  private towardsAny(sort: 'objectives' | 'emplacements', self: Point, heading: Heading): Waypoint | undefined {
    const spots = this[sort].flatMap((target) => firingSpots(this.chart, heading, target));
    return this.navigators[sort].waypoint(self, spots, heading);
  }

  private towardsUnseen(self: Point, heading: Heading): Waypoint | undefined {
    const { chart } = this;
    const { columns, rows, tile } = chart;
    const { reached } = new Flood({ column: 0, row: 0, columns, rows }, [cellAt(self, tile)], (cost, from, to) =>
      chart.hasSeen(from.column, from.row) ? cost + moveCost(chart, heading, from, to) : Infinity,
    );
    const nearest = reached.find(({ column, row }) => !chart.hasSeen(column, row));
    return nearest && this.navigators.unseen.waypoint(self, [centreOf(nearest, tile)], heading);
  }
}
