import type { Command } from '../../core/commands.js';
import type { World } from '../../core/world.js';
import type { Pilot, PilotName } from '../../game/pilots/pilot.js';
import type { Purpose } from '../../game/profile/records.js';
import type { Recorder } from '../../game/replays/recording.js';
import { Rewind } from '../../game/replays/rewind.js';
import { createPilots } from '../../game/simulate.js';
import type { ScreenOf } from './screens.js';
import type { Session } from './session.js';

export interface RunSource {
  commands(world: World, purpose: Purpose): Command[];
  speed(): number;
}

export const newRunId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

/** One attempt at one stage, recorded as it goes. */
export class Run implements Session {
  readonly id = newRunId();
  /** Some of it was played below full speed. */
  slowed = false;
  /** Its content changed under it in development, so its recording is worthless. */
  edited = false;
  /** It can no longer be continued. */
  closed = false;
  /** Set once its outcome has been stored. */
  ending: ScreenOf<'results'> | undefined;
  private readonly pilots: Pilot[] | undefined;
  private readonly past: Rewind | undefined;

  constructor(
    readonly recorder: Recorder,
    readonly purpose: Purpose,
    private readonly source: RunSource,
    readonly pilot?: PilotName,
  ) {
    this.pilots = pilot && createPilots(recorder.world, pilot);
    this.past = purpose.mode === 'practice' && !pilot ? new Rewind(recorder) : undefined;
  }

  get world(): World {
    return this.recorder.world;
  }

  get speed(): number {
    return Math.min(this.purpose.speed ?? 1, this.source.speed());
  }

  get canRewind(): boolean {
    return this.past !== undefined;
  }

  tick(): void {
    const { world } = this;
    const isOver = world.state.outcome !== 'playing';
    this.slowed ||= this.speed < 1 && !isOver;
    const commands = this.pilots?.map((fly) => fly(world)) ?? this.source.commands(world, this.purpose);
    // After the outcome a ship may still fly, but its guns rest.
    this.recorder.step(isOver ? commands.map(({ x, y }) => ({ x, y })) : commands);
    this.past?.remember();
  }

  rewind(): void {
    this.past?.back();
    this.ending = undefined;
  }
}
