import { clamp } from '../../core/maths.js';
import type { Clip, Fade, Loop, Output } from './output.js';
import { Recordings } from './recordings.js';
import { isSamePiece, type Music, type Piece } from './sound.js';

export const FADE_SECONDS = 1.2;
/** A loop is scheduled this far ahead, so that it starts on the very sample. */
export const LEAD_SECONDS = 0.05;

/** The lengths of a track's beat and bar, in seconds. */
export interface Metre {
  beat: number;
  bar: number;
}

interface Deck {
  piece: Piece;
  loop: Loop;
  /** When its track's first bar began, on the audio clock. */
  origin: number;
  /** The gain at which its latest fade started. */
  from: number;
}

/** Plays one looping piece at a time. The old one plays on until the next has been rendered. */
export class Jukebox {
  private readonly recordings: Recordings;
  private wanted: Music | null = null;
  private current: Deck | null = null;
  private leaving: Deck[] = [];
  private fade: Fade = { start: -1, end: 0 };
  private volume = 1;

  constructor(
    private readonly output: Output,
    render: (piece: Piece, canWait: boolean) => Promise<Clip | undefined>,
    private readonly metreOf: (track: string) => Metre,
  ) {
    this.recordings = new Recordings(render, () => this.play(this.wanted));
  }

  get piece(): Piece | null {
    return this.current?.piece ?? null;
  }

  /** Call it on every frame. It goes by the audio clock alone, so a change survives a suspended context. */
  play(music: Music | null): void {
    this.wanted = music;
    const { current } = this;
    const isFading = this.output.now < this.fade.end;
    if (!isFading) this.stopLeaving(() => true);
    if (!music) {
      if (current) this.crossFade(null, this.trackFade());
      return;
    }
    const clip = this.recordings.request(music);
    if (!clip) return;
    if (music.track !== current?.piece.track) this.changeTrack(music, clip);
    else if (!isSamePiece(music, current.piece)) {
      if (!isFading) this.changeArrangement(music, clip, current.origin);
    } else if (music.next) this.recordings.request(music.next, true);
  }

  setVolume(volume: number): void {
    if (volume === this.volume) return;
    this.volume = volume;
    for (const deck of [this.current, ...this.leaving]) deck?.loop.setVolume(volume);
  }

  private trackFade(): Fade {
    const start = this.output.now + LEAD_SECONDS;
    return { start, end: start + FADE_SECONDS };
  }

  private changeTrack(piece: Piece, clip: Clip): void {
    const fade = this.trackFade();
    this.crossFade({ piece, loop: clip.loop(this.volume, fade.start, 0), origin: fade.start, from: 0 }, fade);
  }

  /** The new one joins at the same place in the track, over the beat that leads into the next bar. */
  private changeArrangement(piece: Piece, clip: Clip, origin: number): void {
    const { beat, bar } = this.metreOf(piece.track);
    const end = origin + Math.ceil((this.output.now + LEAD_SECONDS + beat - origin) / bar) * bar;
    const start = end - beat;
    this.crossFade({ piece, loop: clip.loop(this.volume, start, start - origin), origin, from: 0 }, { start, end });
  }

  /** Every fade restarts from where it is, so the gains never add up to more than 1. */
  private crossFade(next: Deck | null, fade: Fade): void {
    const { start, end } = this.fade;
    const progress = clamp((this.output.now - start) / (end - start), 0, 1);
    for (const deck of this.leaving) deck.from *= 1 - progress;
    if (this.current) this.leaving.push({ ...this.current, from: progress });
    this.current = next;
    this.fade = fade;
    next?.loop.fade(0, 1, fade);
    for (const deck of this.leaving) deck.loop.fade(deck.from, 0, fade);
    this.stopLeaving((deck) => deck.from === 0);
  }

  private stopLeaving(silent: (deck: Deck) => boolean): void {
    for (const deck of this.leaving.filter(silent)) deck.loop.stop();
    this.leaving = this.leaving.filter((deck) => deck.loop.playing);
  }
}
