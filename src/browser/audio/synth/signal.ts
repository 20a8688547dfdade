export const SAMPLE_RATE = 48_000;
/** Pitch and filter settings move once in this many samples. */
export const CONTROL_BLOCK = 32;
const SLICE_SAMPLES = 16_384;

export type Samples = Float32Array<ArrayBuffer>;

export interface Stereo {
  left: Samples;
  right: Samples;
}

/** A long computation that yields wherever it may be interrupted. */
export type Work<T> = Generator<void, T, void>;

export function toSamples(seconds: number): number {
  return Math.round(seconds * SAMPLE_RATE);
}

export function fromDecibels(decibels: number): number {
  return 10 ** (decibels / 20);
}

export function toDecibels(level: number): number {
  return 20 * Math.log10(level);
}

export function silence(length: number): Stereo {
  return { left: new Float32Array(length), right: new Float32Array(length) };
}

/** Splits a range into pieces short enough to process between two yields. */
export function* slices(end: number, start = 0): Generator<[from: number, to: number]> {
  for (let from = start; from < end; from += SLICE_SAMPLES) yield [from, Math.min(end, from + SLICE_SAMPLES)];
}

export function peak({ left, right }: Stereo, from = 0, to = left.length): number {
  let highest = 0;
  for (let i = from; i < to; i++) {
    const size = Math.max(Math.abs(left[i]), Math.abs(right[i]));
    if (size > highest) highest = size;
  }
  return highest;
}

export function rms({ left, right }: Stereo, from = 0, to = left.length): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += left[i] * left[i] + right[i] * right[i];
  return Math.sqrt(sum / (2 * (to - from)));
}

export function blockPeaks(sound: Stereo, block: number): Samples {
  const { length } = sound.left;
  return Float32Array.from({ length: Math.ceil(length / block) }, (_, i) =>
    peak(sound, i * block, Math.min(length, (i + 1) * block)),
  );
}

/** Multiplies a range by a gain that moves in a straight line. */
export function ramp({ left, right }: Stereo, first: number, last: number, from = 0, to = left.length): void {
  const slope = (last - first) / (to - from);
  for (let i = from; i < to; i++) {
    const gain = first + slope * (i - from);
    left[i] *= gain;
    right[i] *= gain;
  }
}

export function addInto(target: Stereo, { left, right }: Stereo, offset: number): void {
  for (let i = 0; i < left.length; i++) {
    target.left[offset + i] += left[i];
    target.right[offset + i] += right[i];
  }
}

/** Constant-power gains for a position from -1 (left) to 1 (right); both are 1 in the centre. */
export function panGains(pan: number): [left: number, right: number] {
  const position = Math.min(1, Math.max(-1, pan));
  return [Math.sqrt(1 - position), Math.sqrt(1 + position)];
}
