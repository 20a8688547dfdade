import { restore } from '../../core/restore.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';
import { checksum } from '../checksum.js';
import { startGame } from '../create-game.js';
import { scoreOf } from '../status.js';
import { step } from '../step.js';
import { Keyframes } from './keyframes.js';
import { commandsAt, type Replay, RULES_VERSION } from './recording.js';

export interface Mismatch {
  tick: number;
  cause: string;
}

/** Plays a replay, checks it as it goes, and seeks in it. */
export class Playback {
  readonly world: World;
  /** The first place where it did not go as recorded. */
  mismatch: Mismatch | undefined;
  private readonly keyframes: Keyframes;
  private readonly seekable: boolean;

  constructor(
    readonly replay: Replay,
    { seekable = true }: { seekable?: boolean } = {},
  ) {
    this.world = startGame(replay.content, replay.setup);
    this.keyframes = new Keyframes(this.world);
    this.seekable = seekable;
    this.check();
  }

  get ended(): boolean {
    return this.world.state.tick >= this.replay.ticks;
  }

  step(): void {
    if (this.ended) return;
    const { world } = this;
    step(world, commandsAt(this.replay, world.state.tick));
    if (this.seekable) this.keyframes.remember();
    this.check();
  }

  /** Moves towards a tick, playing at most `budget` ticks, and says whether it is there. */
  seek(tick: number, budget = Infinity): boolean {
    const { world } = this;
    const target = Math.max(0, Math.min(Math.round(tick) || 0, this.replay.ticks));
    const keyframe = this.keyframes.at(target);
    if (world.state.tick > target || world.state.tick < keyframe.state.tick) restore(world, keyframe);
    for (let played = 0; played < budget && world.state.tick < target; played++) this.step();
    return world.state.tick === target;
  }

  private check(): void {
    if (this.mismatch) return;
    const cause = this.difference();
    if (!cause) return;
    const note =
      this.replay.rules < RULES_VERSION ? ` (it was played under rules ${this.replay.rules}, since corrected)` : '';
    this.mismatch = { tick: this.world.state.tick, cause: cause + note };
  }

  private difference(): string | undefined {
    const { world } = this;
    const { checksums, result } = this.replay;
    const seconds = world.state.tick / TICKS_PER_SECOND;
    const recorded = Number.isInteger(seconds) ? checksums[seconds - 1] : undefined;
    if (recorded !== undefined && recorded !== checksum(world)) return 'the checksum differs';
    if (!this.ended) return undefined;
    if (result.checksum !== checksum(world)) return 'the final checksum differs';
    if (result.score !== scoreOf(world)) return `it claims a score of ${result.score}, but plays to ${scoreOf(world)}`;
    if (result.outcome !== world.state.outcome)
      return `it claims "${result.outcome}", but plays to "${world.state.outcome}"`;
    return undefined;
  }
}

export interface Verdict {
  ticks: number;
  /** Recomputed, not read from the replay. */
  score: number;
  mismatch?: Mismatch;
}

/** Plays a replay to its end, or to its first mismatch. */
export function verifyReplay(replay: Replay): Verdict {
  const playback = new Playback(replay, { seekable: false });
  while (!playback.ended && !playback.mismatch) playback.step();
  return { ticks: playback.world.state.tick, score: scoreOf(playback.world), mismatch: playback.mismatch };
}
