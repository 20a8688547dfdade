import type { Content } from '../../content/content.js';
import { InputError } from '../../content/errors.js';
import type { Activities } from '../activity/activities.js';
import type { Sound } from '../audio/sound.js';
import type { Screen } from './screen-stack.js';
import { messageScreen } from './screens/message.js';

/** Tells the player something, over whichever activity is current. */
export class Messages {
  /** By content, which a restart and a rewind keep. */
  private readonly warned = new WeakMap<Content, readonly string[]>();

  constructor(
    private readonly activities: Activities,
    private readonly sound: Sound,
  ) {}

  /** Of the stage that is being played. */
  get warnings(): readonly string[] {
    return this.warned.get(this.activities.current.world.content) ?? [];
  }

  warn(lines: readonly string[]): void {
    this.warned.set(this.activities.current.world.content, lines);
  }

  /** Pauses play for a screen. Returns what closes it again. */
  open(screen: Screen): () => void {
    const activity = this.activities.current;
    activity.pause?.();
    activity.screens.open(screen);
    return () => activity.screens.close(screen);
  }

  /** For what is not worth a pause: in flight, only the short notice shows. */
  mention(title: string, text: string, notice: string): void {
    const { input, announcer } = this.activities.current;
    if (input.isFlying) announcer?.say(notice);
    else this.open(messageScreen(title, text));
  }

  /** Runs something that reads a player's data, and shows what was wrong with it if it fails. */
  async reporting(title: string, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.sound.effect('menu-deny');
      this.open(messageScreen(title, error.message));
    }
  }
}
