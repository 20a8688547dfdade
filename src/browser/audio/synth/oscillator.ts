import type { Layer } from './schema.js';
import { CONTROL_BLOCK, SAMPLE_RATE, type Samples } from './signal.js';

const TAU = 2 * Math.PI;
const PULSE_WIDTH = 0.25;
const MAX_STEP = 0.45;
/** Held notes start straight and grow into their vibrato, as a player's would. */
const VIBRATO_ONSET = 0.25;

/** `phase` is in cycles and `step` in cycles a sample. */
type Shape = (phase: number, step: number) => number;

/** Rounds off a jump (polyBLEP), which removes most of what would alias. */
function jump(phase: number, step: number): number {
  if (phase < step) return -((1 - phase / step) ** 2);
  return phase > 1 - step ? (1 + (phase - 1) / step) ** 2 : 0;
}

/** The same for a corner (polyBLAMP). */
function corner(phase: number, step: number): number {
  const near = 1 - Math.min(phase, 1 - phase) / step;
  return near > 0 ? (near * near * near) / 3 : 0;
}

function shift(phase: number, by: number): number {
  return phase + by >= 1 ? phase + by - 1 : phase + by;
}

const saw: Shape = (phase, step) => 2 * phase - 1 - jump(phase, step);

const SHAPES: Record<Exclude<Layer['wave'], 'noise'>, Shape> = {
  sine: (phase) => Math.sin(TAU * phase),
  triangle: (phase, step) =>
    1 - 4 * Math.abs(phase - 0.5) + 4 * step * (corner(phase, step) - corner(shift(phase, 0.5), step)),
  saw,
  square: (phase, step) => saw(phase, step) - saw(shift(phase, 0.5), step),
  pulse: (phase, step) => saw(phase, step) - saw(shift(phase, PULSE_WIDTH), step),
};

/** Fills `out` with one of a layer's unison voices. `seed` keeps the voices apart, and renders repeatable. */
export function oscillate(out: Samples, layer: Layer, hz: number, seed: number): void {
  if (layer.wave === 'noise') {
    fillWithNoise(out, seed + Math.round(hz + layer.at * SAMPLE_RATE));
    return;
  }
  const shape = SHAPES[layer.wave];
  const { fm } = layer;
  let phase = (seed * 0.382) % 1;
  let modulator = 0;
  for (let from = 0; from < out.length; from += CONTROL_BLOCK) {
    const time = from / SAMPLE_RATE;
    const step = Math.min(MAX_STEP, (hz * 2 ** (semitonesOff(layer, time) / 12)) / SAMPLE_RATE);
    const depth = fm ? (fm.index / TAU) * Math.exp((-3 * time) / fm.decay) : 0;
    const modulatorStep = TAU * step * (fm?.ratio ?? 0);
    const to = Math.min(out.length, from + CONTROL_BLOCK);
    for (let i = from; i < to; i++) {
      const bent = depth > 1e-4 ? phase + depth * Math.sin(modulator) : phase;
      out[i] = shape(bent - Math.floor(bent), step);
      phase = shift(phase, step);
      modulator += modulatorStep;
    }
  }
}

function semitonesOff({ bend, vibrato }: Layer, time: number): number {
  const bent = bend ? bend.from * Math.max(0, 1 - time / bend.time) ** 2 : 0;
  if (!vibrato) return bent;
  return bent + vibrato.depth * Math.min(1, time / VIBRATO_ONSET) * Math.sin(TAU * vibrato.hz * time);
}

function fillWithNoise(out: Samples, seed: number): void {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  for (let i = 0; i < out.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    out[i] = state / 0x80000000;
  }
}
