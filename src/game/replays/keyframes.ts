import { bulletsOf } from '../../core/bullets.js';
import { type Snapshot, snapshot } from '../../core/snapshot.js';
import type { World } from '../../core/world.js';

/** Rough costs of a tick, in microseconds. The simulation may not read a clock, so it counts what is in the world. */
const COST = { tick: 35, actor: 1.5, bullet: 0.1 };
/** The most that a seek should have to play, at those costs. */
const SPACING = 14_000;
const MOST_BYTES = 100_000_000;

/** Snapshots of a replay as it plays, closer together where it is busier, so that any seek back is short. */
export class Keyframes {
  private frames: Snapshot[];
  private spacing = SPACING;
  private costSinceLast = 0;
  private bytes = 0;
  private furthestTick = 0;

  constructor(
    private readonly world: World,
    private readonly mostBytes = MOST_BYTES,
  ) {
    this.frames = [snapshot(world)];
  }

  /** Call this after each tick. */
  remember(): void {
    const { world } = this;
    if (world.state.tick <= this.furthestTick) return;
    this.furthestTick = world.state.tick;
    this.costSinceLast += COST.tick + COST.actor * world.actors.size + COST.bullet * bulletsOf(world).length;
    if (this.costSinceLast < this.spacing) return;
    this.costSinceLast = 0;
    const frame = snapshot(world);
    this.frames.push(frame);
    this.bytes += bytesOf(frame);
    if (this.bytes > this.mostBytes) this.thin();
  }

  /** The last one that is not after a tick. */
  at(tick: number): Snapshot {
    return this.frames.findLast(({ state }) => state.tick <= tick) ?? this.frames[0];
  }

  private thin(): void {
    this.frames = this.frames.filter((_, i) => i % 2 === 0);
    this.bytes = this.frames.reduce((sum, frame) => sum + bytesOf(frame), 0);
    this.spacing *= 2;
  }
}

function bytesOf({ actors, bullets }: Snapshot): number {
  const components = [actors, bullets].flatMap((table) => Object.values(table.components));
  return components.reduce((sum, { values }) => sum + values.byteLength, 0);
}
