import { SAMPLE_RATE, type Samples, type Stereo, silence, slices, toSamples, type Work } from './signal.js';

/** Lengths in samples, all prime so that no two echoes line up. */
const TANK = [1427, 1789, 2129, 2557, 2971, 3391, 3847, 4363];
const DIFFUSERS = [173, 281, 461, 739];
const RING = 8192;
const MASK = RING - 1;
const BRIGHTNESS = 0.55;
const LOW_CUT = 0.025;
const REVERB_GAIN = 0.3;
const ECHO_FEEDBACK = 0.45;
const ECHO_BRIGHTNESS = 0.35;
/** Keeps dying tails out of the denormal range, where arithmetic is very slow. */
const FLOOR = 1e-15;

/** Adds a range of the effect's answer to `send` into `out`. It remembers earlier ranges. */
export type Space = (send: Samples, out: Stereo, from: number, to: number) => void;

/** All-pass diffusers into an eight-line feedback network, which falls by 60 dB in `seconds`. */
export function createReverb(seconds: number): Space {
  const tank = new Float32Array(RING * TANK.length);
  const diffusers = new Float32Array(RING * DIFFUSERS.length);
  const gains = Float64Array.from(TANK, (length) => 0.001 ** (length / SAMPLE_RATE / seconds));
  const taps = new Float64Array(TANK.length);
  const state = { clock: 0, rumble: 0 };
  return (send, { left, right }, from, to) => {
    let { clock, rumble } = state;
    for (let i = from; i < to; i++) {
      clock = (clock + 1) & MASK;
      rumble += LOW_CUT * (send[i] + FLOOR - rumble);
      let input = send[i] - rumble + FLOOR;
      for (let n = 0; n < DIFFUSERS.length; n++) {
        const delayed = diffusers[n * RING + ((clock - DIFFUSERS[n]) & MASK)];
        const fed = input + 0.6 * delayed;
        diffusers[n * RING + clock] = fed;
        input = delayed - 0.6 * fed;
      }
      let sum = 0;
      for (let n = 0; n < TANK.length; n++) {
        taps[n] += BRIGHTNESS * (tank[n * RING + ((clock - TANK[n]) & MASK)] * gains[n] - taps[n]);
        sum += taps[n];
      }
      const reflected = input - sum / 4;
      for (let n = 0; n < TANK.length; n++) tank[n * RING + clock] = taps[(n + 3) & 7] + reflected;
      left[i] += REVERB_GAIN * (taps[0] - taps[2] + taps[4] - taps[6]);
      right[i] += REVERB_GAIN * (taps[1] - taps[3] + taps[5] - taps[7]);
    }
    Object.assign(state, { clock, rumble });
  };
}

/** An echo that bounces from left to right, duller each time. */
export function createEcho(seconds: number): Space {
  const line = silence(toSamples(seconds));
  const state = { position: 0, dulled: 0 };
  return (send, { left, right }, from, to) => {
    let { position, dulled } = state;
    for (let i = from; i < to; i++) {
      left[i] += line.left[position];
      right[i] += line.right[position];
      dulled += ECHO_BRIGHTNESS * (send[i] + FLOOR + ECHO_FEEDBACK * line.right[position] - dulled);
      line.right[position] = line.left[position] * Math.sqrt(ECHO_FEEDBACK);
      line.left[position] = dulled;
      if (++position === line.left.length) position = 0;
    }
    Object.assign(state, { position, dulled });
  };
}

export function* applySpace(space: Space, send: Samples, out: Stereo): Work<void> {
  for (const [from, to] of slices(send.length)) {
    space(send, out, from, to);
    yield;
  }
}

/** Plays a loop's last seconds into the effect unheard, so that their tail sounds over its start. */
export function* primeSpace(space: Space, send: Samples, seconds: number): Work<void> {
  const ending = send.subarray(-toSamples(seconds));
  yield* applySpace(space, ending, silence(ending.length));
}
