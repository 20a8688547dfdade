export interface SoundReport {
  state: 'unavailable' | 'suspended' | 'running';
  /** Effects sounding now. */
  voices: number;
  /** The track that is playing or fading in. */
  track: string | null;
  /** More than one only during a cross-fade. */
  tracksPlaying: number;
  effectsPlayed: number;
}

/** All that the rest of the game knows about audio. */
export interface Sound {
  /** `pitch` is a speed factor, 1 by default. */
  effect(name: string, pitch?: number): void;
  /** Ends the one-sound-per-kind window. Call it each game tick and each menu frame. */
  nextTick(): void;
  /** Asking for the current track does nothing. The request is remembered until sound can start. */
  music(name: string | null): void;
  /** Both 0 to 1, applied at once. */
  setVolumes(music: number, effects: number): void;
  /** Call it on every key, pad, mouse and touch press: browsers start audio only after one. */
  unlock(): void;
  setHidden(hidden: boolean): void;
  /** Read from the real context and instances. */
  report(): SoundReport;
}
