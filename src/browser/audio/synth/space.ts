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
  const diffuse = createDiffuser();
  const tank = new Float32Array(RING * TANK.length);
  const gains = Float64Array.from(TANK, (length) => 0.001 ** (length / SAMPLE_RATE / seconds));
  const taps = new Float64Array(TANK.length);
  let elapsed = 0;
  // The lines are written out, since with loops over them this is the slowest part of all rendering.
  return (send, { left, right }, from, to) => {
    const input = diffuse(send.slice(from, to), elapsed);
    let [t0, t1, t2, t3, t4, t5, t6, t7] = taps;
    for (let i = 0, clock = elapsed & MASK; i < input.length; i++, clock = (clock + 1) & MASK) {
      t0 += BRIGHTNESS * (tank[((clock - TANK[0]) & MASK) * 8] * gains[0] - t0);
      t1 += BRIGHTNESS * (tank[((clock - TANK[1]) & MASK) * 8 + 1] * gains[1] - t1);
      t2 += BRIGHTNESS * (tank[((clock - TANK[2]) & MASK) * 8 + 2] * gains[2] - t2);
      t3 += BRIGHTNESS * (tank[((clock - TANK[3]) & MASK) * 8 + 3] * gains[3] - t3);
      t4 += BRIGHTNESS * (tank[((clock - TANK[4]) & MASK) * 8 + 4] * gains[4] - t4);
      t5 += BRIGHTNESS * (tank[((clock - TANK[5]) & MASK) * 8 + 5] * gains[5] - t5);
      t6 += BRIGHTNESS * (tank[((clock - TANK[6]) & MASK) * 8 + 6] * gains[6] - t6);
      t7 += BRIGHTNESS * (tank[((clock - TANK[7]) & MASK) * 8 + 7] * gains[7] - t7);
      const reflected = input[i] - (t0 + t1 + t2 + t3 + t4 + t5 + t6 + t7) / 4;
      tank[clock * 8] = t3 + reflected;
      tank[clock * 8 + 1] = t4 + reflected;
      tank[clock * 8 + 2] = t5 + reflected;
      tank[clock * 8 + 3] = t6 + reflected;
      tank[clock * 8 + 4] = t7 + reflected;
      tank[clock * 8 + 5] = t0 + reflected;
      tank[clock * 8 + 6] = t1 + reflected;
      tank[clock * 8 + 7] = t2 + reflected;
      left[from + i] += REVERB_GAIN * (t0 - t2 + t4 - t6);
      right[from + i] += REVERB_GAIN * (t1 - t3 + t5 - t7);
    }
    taps.set([t0, t1, t2, t3, t4, t5, t6, t7]);
    elapsed += input.length;
  };
}

/** Cuts the rumble from samples that start `elapsed` into a signal, and smears them, in place. */
function createDiffuser(): (samples: Samples, elapsed: number) => Samples {
  const lines = DIFFUSERS.map((length) => new Float32Array(length));
  const state = { rumble: 0 };
  return (samples, elapsed) => {
    let { rumble } = state;
    for (let i = 0; i < samples.length; i++) {
      rumble += LOW_CUT * (samples[i] + FLOOR - rumble);
      samples[i] += FLOOR - rumble;
    }
    state.rumble = rumble;
    for (const line of lines) passAll(samples, line, elapsed % line.length);
    return samples;
  };
}

function passAll(samples: Samples, line: Samples, start: number): void {
  for (let i = 0, at = start; i < samples.length; i++) {
    const delayed = line[at];
    const fed = samples[i] + 0.6 * delayed;
    line[at] = fed;
    samples[i] = delayed - 0.6 * fed;
    if (++at === line.length) at = 0;
  }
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
