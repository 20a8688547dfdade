import { InputError, unknownName } from '../../content/errors.js';
import type { Clip, Direction, SpriteSheet } from '../../content/sprite-sheet.js';
import { defaultClip, findNamed } from '../../content/sprites/parts.js';

export interface PlayOptions {
  direction?: Direction;
  /** Passes over the frames, as Aseprite counts them: there and back is two. 0 is for ever. */
  repeat?: number;
  speed?: number;
  /** Milliseconds spent on the first frame before it starts. */
  delay?: number;
  /** At the end, stay on the last frame rather than fall back to the default clip. */
  hold?: boolean;
}

/** Steps through the clips of one sheet. It knows frame numbers, not textures. */
export class Animator {
  frame = 0;
  paused = false;
  finished = false;
  clip: Clip;
  private readonly defaultClip: Clip;
  private options: PlayOptions = {};
  private elapsed = 0;
  private passes = 0;
  private heading = 1;

  constructor(
    private readonly sheet: SpriteSheet,
    defaultTag?: string,
  ) {
    this.defaultClip = defaultTag === undefined ? defaultClip(sheet) : this.find(defaultTag);
    this.clip = this.defaultClip;
    this.restart();
  }

  get isOnDefault(): boolean {
    return this.clip === this.defaultClip;
  }

  has(tag: string): boolean {
    return findNamed(this.sheet.clips, tag) !== undefined;
  }

  isOn(tag: string): boolean {
    return findNamed(this.sheet.clips, tag) === this.clip;
  }

  /** Starts a clip from its beginning; with no tag, the default one. */
  play(tag?: string, options: PlayOptions = {}): void {
    this.clip = tag === undefined ? this.defaultClip : this.find(tag);
    this.options = options;
    this.restart();
  }

  restart(): void {
    this.heading = this.direction.endsWith('reverse') ? -1 : 1;
    this.frame = this.heading > 0 ? this.clip.from : this.clip.to;
    this.elapsed = -(this.options.delay ?? 0) * (this.options.speed ?? 1);
    this.passes = 0;
    this.paused = false;
    this.finished = false;
  }

  update(milliseconds: number): void {
    if (this.paused) return;
    this.elapsed += milliseconds * (this.options.speed ?? 1);
    while (!this.finished && this.elapsed >= this.sheet.frames[this.frame].duration) {
      this.elapsed -= this.sheet.frames[this.frame].duration;
      this.advance();
    }
  }

  private get direction(): Direction {
    return this.options.direction ?? this.clip.direction;
  }

  private advance(): void {
    const { from, to } = this.clip;
    const next = this.frame + this.heading;
    if (next >= from && next <= to) {
      this.frame = next;
    } else if (++this.passes === (this.options.repeat ?? this.clip.repeat)) {
      if (this.options.hold || this.isOnDefault) this.finished = true;
      else this.fallBack();
    } else if (this.direction.startsWith('pingpong') && from < to) {
      this.heading = -this.heading;
      this.frame += this.heading;
    } else {
      this.frame = this.heading > 0 ? from : to;
    }
  }

  /** The time left over from a clip goes to the default one, so the frame rate changes nothing. */
  private fallBack(): void {
    const leftOver = this.elapsed / (this.options.speed ?? 1);
    this.play();
    this.elapsed = leftOver;
  }

  private find(tag: string): Clip {
    const { clips } = this.sheet;
    const found = findNamed(clips, tag);
    if (!found)
      throw new InputError(
        unknownName(
          'tag',
          tag,
          clips.map((clip) => clip.name),
        ),
      );
    return found;
  }
}
