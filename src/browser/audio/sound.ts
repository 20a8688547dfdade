import type { Arrangement } from '../../content/schema/music.js';

/** A track in one of its arrangements. */
export interface Piece {
  track: string;
  arrangement: Arrangement;
}

/** What to play. The `next` piece, if it is known, is rendered ahead so that it can come in on time. */
export interface Music extends Piece {
  next?: Piece;
  /** It plays a little louder, to ride over the din of overdrive. */
  isLifted?: boolean;
}

export const inFull = (track: string): Piece => ({ track, arrangement: 'full' });

export const isSamePiece = (a: Piece, b: Piece): boolean => a.track === b.track && a.arrangement === b.arrangement;

export interface SoundReport {
  state: 'unavailable' | 'suspended' | 'running';
  /** Effects sounding now. */
  voices: number;
  /** The track that is playing or fading in. */
  track: string | null;
  arrangement: Arrangement | null;
  /** More than one only during a cross-fade. */
  tracksPlaying: number;
  effectsPlayed: number;
}

/** All that the rest of the game knows about audio. */
export interface Sound {
  /** `pitch` is a speed factor, 1 by default. A held effect sounds for as long as it is asked for every few ticks. */
  effect(name: string, pitch?: number): void;
  /** Moves on the clock of rate limits, held effects and ducking. Call it each game tick and each menu frame. */
  nextTick(): void;
  /** Call it on every frame with what should be playing. The request is remembered until sound can start. */
  music(music: Music | null): void;
  /** Both 0 to 1, applied at once. */
  setVolumes(music: number, effects: number): void;
  /** Call it on every key, pad, mouse and touch press: browsers start audio only after one. */
  unlock(): void;
  setHidden(hidden: boolean): void;
  /** Read from the real context and instances. */
  report(): SoundReport;
}
