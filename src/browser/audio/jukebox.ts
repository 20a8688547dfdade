import type { Clip, Loop, Output } from './output.js';

export const FADE_SECONDS = 1.2;
/** A rendered minute takes 23 MB. */
export const TRACKS_KEPT = 3;

interface Deck {
  name: string;
  loop: Loop;
  /** Where its latest fade started. */
  from: number;
}

/** Plays one looping track at a time, and cross-fades to the next when that has been rendered. */
export class Jukebox {
  private readonly clips = new Map<string, Promise<Clip>>();
  private wanted: string | null = null;
  private current: Deck | null = null;
  private leaving: Deck[] = [];
  private fadeStart = 0;
  private cleanUp: ReturnType<typeof setTimeout> | undefined;
  private volume = 1;

  constructor(
    private readonly output: Output,
    private readonly load: (name: string) => Promise<Clip>,
  ) {}

  get track(): string | null {
    return this.current?.name ?? null;
  }

  async play(name: string | null): Promise<void> {
    if (name === this.wanted) return;
    this.wanted = name;
    if (name === this.track) return;
    if (name === null) return this.crossFade(null);
    const clip = await this.fetch(name);
    if (name === this.wanted && name !== this.track) this.crossFade({ name, loop: clip.loop(this.volume), from: 0 });
  }

  setVolume(volume: number): void {
    this.volume = volume;
    for (const deck of [this.current, ...this.leaving]) deck?.loop.setVolume(volume);
  }

  /** The map is kept in order of last use. */
  private fetch(name: string): Promise<Clip> {
    const clip = this.clips.get(name) ?? this.load(name);
    this.clips.delete(name);
    this.clips.set(name, clip);
    for (const stale of [...this.clips.keys()].slice(0, -TRACKS_KEPT)) this.clips.delete(stale);
    return clip;
  }

  /** Every fade restarts from where it is, so the gains never add up to more than 1. */
  private crossFade(next: Deck | null): void {
    const progress = Math.min(1, (this.output.now - this.fadeStart) / FADE_SECONDS);
    for (const deck of this.leaving) deck.from *= 1 - progress;
    if (this.current) this.leaving.push({ ...this.current, from: progress });
    this.current = next;
    this.fadeStart = this.output.now;
    next?.loop.fade(0, 1, FADE_SECONDS);
    for (const deck of this.leaving) deck.loop.fade(deck.from, 0, FADE_SECONDS);
    this.stopLeaving((deck) => deck.from === 0);
    clearTimeout(this.cleanUp);
    this.cleanUp = setTimeout(() => this.stopLeaving(() => true), FADE_SECONDS * 1000);
  }

  private stopLeaving(silent: (deck: Deck) => boolean): void {
    for (const deck of this.leaving.filter(silent)) deck.loop.stop();
    this.leaving = this.leaving.filter((deck) => deck.loop.playing);
  }
}
