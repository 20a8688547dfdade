import type { Layer } from './schema.js';
import { CONTROL_BLOCK, SAMPLE_RATE, type Samples } from './signal.js';

type Filter = NonNullable<Layer['filter']>;

/** A two-pole state-variable filter, in the trapezoidal form that stays stable while its cutoff moves. */
export function applyFilter(samples: Samples, { type, hz, from = hz, time, q }: Filter): void {
  const damping = 1 / q;
  const lowMix = type === 'low' ? 1 : 0;
  const bandMix = type === 'band' ? damping : 0;
  const highMix = type === 'high' ? 1 : 0;
  const glide = Math.log(from / hz);
  let bandState = 0;
  let lowState = 0;
  for (let start = 0; start < samples.length; start += CONTROL_BLOCK) {
    const remaining = Math.max(0, 1 - start / SAMPLE_RATE / time);
    const tuning = Math.tan((Math.PI * hz * Math.exp(glide * remaining * remaining)) / SAMPLE_RATE);
    const scale = 1 / (1 + tuning * (tuning + damping));
    const end = Math.min(samples.length, start + CONTROL_BLOCK);
    for (let i = start; i < end; i++) {
      const high = (samples[i] - (damping + tuning) * bandState - lowState) * scale;
      const band = tuning * high + bandState;
      const low = tuning * band + lowState;
      bandState = band + tuning * high;
      lowState = low + tuning * band;
      samples[i] = low * lowMix + band * bandMix + high * highMix;
    }
  }
}
