import type { Stereo } from './synth/signal.js';

/** One playing of a clip. Once it has ended or been stopped, its methods do nothing. */
export interface Voice {
  readonly playing: boolean;
  setVolume(volume: number): void;
  stop(): void;
}

export interface Loop extends Voice {
  /** A straight ramp on the audio clock, multiplied with the volume. */
  fade(from: number, to: number, seconds: number): void;
}

/** Samples that the output is ready to play. */
export interface Clip {
  play(volume: number, speed: number): Voice;
  /** Starts silent, ready to be faded in. */
  loop(volume: number): Loop;
}

/** The loudspeaker: @pixi/sound in the game, a fake in tests. */
export interface Output {
  readonly running: boolean;
  /** Seconds on the audio clock, which stands still while suspended. */
  readonly now: number;
  load(samples: Stereo): Promise<Clip>;
  setSuspended(suspended: boolean): void;
  count(): { voices: number; loops: number };
}
