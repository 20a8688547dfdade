import { SAMPLE_RATE, type Stereo } from '../../../src/browser/audio/synth/signal.js';

/** One second at a constant level: the hardest thing to mix, since all its peaks coincide. */
export function flat(level: number): Stereo {
  return { left: new Float32Array(SAMPLE_RATE).fill(level), right: new Float32Array(SAMPLE_RATE).fill(level) };
}
