import type { Content } from '../../content/content.js';
import type { Setup } from '../../content/schema/setup.js';
import { type Command, packCommand, unpackCommand } from '../../core/commands.js';
import { type Outcome, TICKS_PER_SECOND } from '../../core/state.js';
import type { World } from '../../core/world.js';
import { checksum } from '../checksum.js';
import { scoreOf } from '../status.js';
import { step } from '../step.js';

/** Raised only when a correction changes how old recordings play: see docs/formats.md. */
export const RULES_VERSION = 2;

/** A whole run: enough to play it again, and to tell whether it went the same way. */
export interface Replay {
  rules: number;
  content: Content;
  setup: Setup;
  ticks: number;
  /** Packed, one for each player for each tick. */
  commands: number[];
  /** One after each second. */
  checksums: number[];
  /** The ticks on which a player was hit. */
  hits: number[];
  result: { outcome: Outcome; score: number; checksum: number };
}

/** Steps a world from its first tick, and records it. */
export class Recorder {
  private readonly commands: number[] = [];
  private readonly checksums: number[] = [];
  private hits: number[] = [];
  private ending: Pick<Replay, 'ticks' | 'result'> | undefined;

  constructor(readonly world: World) {}

  /** Goes on from a replay, with a world that has played it up to some tick. */
  static continuing(world: World, replay: Replay): Recorder {
    const recorder = new Recorder(world);
    Object.assign(recorder, { commands: [...replay.commands], checksums: [...replay.checksums], hits: replay.hits });
    recorder.forgetFuture();
    return recorder;
  }

  /** Ticks after the outcome are played but not recorded. */
  step(commands: readonly (Command | undefined)[] = []): void {
    const { world } = this;
    step(world, commands);
    if (this.ending) return;
    for (let player = 0; player < world.setup.players; player++)
      this.commands.push(packCommand(commands[player] ?? {}));
    if (world.state.tick % TICKS_PER_SECOND === 0) this.checksums.push(checksum(world));
    if (world.events.some((event) => event.type === 'player-hit')) this.hits.push(world.state.tick);
    if (world.state.outcome !== 'playing') this.ending = this.present();
  }

  /** Call this after restoring an earlier snapshot. */
  forgetFuture(): void {
    const { tick, outcome } = this.world.state;
    // Nothing after the outcome was recorded, so there is nothing to forget.
    if (this.ending && tick > this.ending.ticks) return;
    this.commands.length = tick * this.world.setup.players;
    this.checksums.length = Math.floor(tick / TICKS_PER_SECOND);
    this.hits = this.hits.filter((hit) => hit <= tick);
    this.ending = outcome === 'playing' ? undefined : this.present();
  }

  replay(): Replay {
    const { content, setup } = this.world;
    const lists = { commands: [...this.commands], checksums: [...this.checksums], hits: [...this.hits] };
    return { rules: RULES_VERSION, content, setup, ...lists, ...(this.ending ?? this.present()) };
  }

  private present(): Pick<Replay, 'ticks' | 'result'> {
    const { world } = this;
    return {
      ticks: world.state.tick,
      result: { outcome: world.state.outcome, score: scoreOf(world), checksum: checksum(world) },
    };
  }
}

export function commandsAt({ commands, setup }: Replay, tick: number): Command[] {
  return commands.slice(tick * setup.players, (tick + 1) * setup.players).map(unpackCommand);
}
