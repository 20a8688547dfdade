import type { Content } from '../../content/content.js';
import { isHeavy } from '../../content/warnings/load.js';

/** A key waits for the frame that is under way, and past this the wait is felt. */
const LONGEST_FRAME_MS = 120;
const COARSEST = 4;

/** Trades sharpness for shorter frames. Only a stage that `starwake check` calls heavy ever loses any. */
export class Coarseness {
  private stage = { content: undefined as Content | undefined, isHeavy: false };
  private slowFrames = 0;
  private level = 1;

  /** How many of the display's pixels one of the canvas's should span, after a frame that took this long. */
  after(frameMilliseconds: number, content: Content): number {
    if (content !== this.stage.content) {
      this.stage = { content, isHeavy: isHeavy(content) };
      [this.level, this.slowFrames] = [1, 0];
    }
    this.slowFrames = this.stage.isHeavy && frameMilliseconds > LONGEST_FRAME_MS ? this.slowFrames + 1 : 0;
    // One slow frame may be chance.
    if (this.slowFrames === 2) [this.level, this.slowFrames] = [Math.min(COARSEST, this.level * 2), 0];
    return this.level;
  }
}
