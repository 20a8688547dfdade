import type { Content } from '../../content/content.js';
import { isHeavy } from '../../content/warnings/load.js';
import type { World } from '../../core/world.js';

/** A key waits for the frame that is under way, and past this the wait is felt. */
const LONGEST_FRAME_MS = 120;
const COARSEST = 4;
/** Slow frames this far apart are chance. They need not be neighbours, since WebGL queues several and then waits. */
const CHANCE_FRAMES = 20;
/** A stage's first frames are slow only because its pictures are being made. */
const FIRST_TICKS = 10;

/** Trades sharpness for shorter frames. Only a stage that `starwake check` calls heavy ever loses any. */
export class Coarseness {
  private stage = { content: undefined as Content | undefined, isHeavy: false };
  private quickFrames = Infinity;
  private level = 1;

  /** How many of the display's pixels one of the canvas's should span, after a frame that took this long. */
  after(frameMilliseconds: number, { content, state: { tick } }: World): number {
    if (content !== this.stage.content) {
      this.stage = { content, isHeavy: isHeavy(content) };
      [this.level, this.quickFrames] = [1, Infinity];
    }
    this.quickFrames++;
    if (this.stage.isHeavy && tick > FIRST_TICKS && frameMilliseconds > LONGEST_FRAME_MS) {
      const isVerySlow = frameMilliseconds > COARSEST * LONGEST_FRAME_MS;
      if (isVerySlow) this.level = COARSEST;
      else if (this.quickFrames < CHANCE_FRAMES) this.level = Math.min(COARSEST, this.level * 2);
      this.quickFrames = 0;
    }
    return this.level;
  }
}
