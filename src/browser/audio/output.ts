import type { Stereo } from './synth/signal.js';

/** One playing of a clip. Once it has ended or been stopped, its methods do nothing. */
export interface Voice {
  readonly playing: boolean;
  setVolume(volume: number): void;
  stop(): void;
}

/** Times on the audio clock. */
export interface Fade {
  start: number;
  end: number;
}

export interface Loop extends Voice {
  /** Holds at `from` until the fade starts, and then ramps in a straight line. It is multiplied with the volume. */
  fade(from: number, to: number, when: Fade): void;
}

/** Samples that the output is ready to play. */
export interface Clip {
  /** One that `repeats` plays until it is stopped. */
  play(volume: number, speed: number, repeats: boolean): Voice;
  /** Starts `at` a time on the audio clock, `position` seconds in and silent, ready to be faded in. */
  loop(volume: number, at: number, position: number): Loop;
}

/** The loudspeaker: @pixi/sound in the game, a buffer in tests and in `npm run audio`. */
export interface Output {
  readonly running: boolean;
  /** Seconds on the audio clock, which stands still while suspended. */
  readonly now: number;
  load(samples: Stereo): Promise<Clip>;
  setSuspended(suspended: boolean): void;
  count(): { voices: number; loops: number };
}
