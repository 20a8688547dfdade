import type { Command } from '../../core/commands.js';
import type { World } from '../../core/world.js';
import type { Pilot, PilotName } from '../pilots/pilot.js';
import type { Purpose } from '../profile/records.js';
import type { Recorder } from '../replays/recording.js';
import { Rewind } from '../replays/rewind.js';
import { createPilots } from '../simulate.js';

/** One attempt at one stage, recorded as it goes. */
export class Run {
  /** Some of it was played below full speed. */
  slowed = false;
  /** Its content changed under it in development, so its recording is worthless. */
  edited = false;
  /** It was finished or given up, and can only be watched. */
  closed = false;
  private readonly pilots: Pilot[] | undefined;
  private readonly past: Rewind | undefined;

  constructor(
    readonly id: string,
    readonly recorder: Recorder,
    readonly purpose: Purpose,
    readonly pilot?: PilotName,
  ) {
    this.pilots = pilot && createPilots(recorder.world, pilot);
    this.past = purpose.mode === 'practice' && !pilot ? new Rewind(recorder) : undefined;
  }

  get world(): World {
    return this.recorder.world;
  }

  get isOver(): boolean {
    return this.world.state.outcome !== 'playing';
  }

  get canRewind(): boolean {
    return this.past !== undefined;
  }

  /** Plays one tick, which is shown at `speed`. The players are asked for commands unless pilots fly. */
  step(askPlayers: () => Command[], speed = 1): void {
    const { world, isOver } = this;
    this.slowed ||= speed < 1 && !isOver;
    const commands = this.pilots?.map((fly) => fly(world)) ?? askPlayers();
    // After the outcome a ship may still fly, but its guns rest.
    this.recorder.step(isOver ? commands.map(({ x, y }) => ({ x, y })) : commands);
    this.past?.remember();
  }

  rewind(): void {
    if (!this.past) return;
    this.past.back();
    this.closed = false;
  }
}
