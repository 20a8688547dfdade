import type { Layer } from './schema.js';
import { CONTROL_BLOCK, SAMPLE_RATE, type Samples } from './signal.js';

const TAU = 2 * Math.PI;
const TABLE_SIZE = 2048;
/** Two spare entries, because a phase can round up to 1. */
const SINE = Float64Array.from({ length: TABLE_SIZE + 2 }, (_, i) => Math.sin((TAU * i) / TABLE_SIZE));
const PULSE_WIDTH = 0.25;
const MAX_STEP = 0.45;
/** Held notes start straight and grow into their vibrato, as a player's would. */
const VIBRATO_ONSET = 0.25;

/** Rounds off a jump (polyBLEP), which removes most of what would alias. `step` is in cycles a sample. */
function jump(phase: number, step: number): number {
  const near = 1 - Math.min(phase, 1 - phase) / step;
  return phase < 0.5 ? -near * near : near * near;
}

/** The same for a corner (polyBLAMP). */
function corner(phase: number, step: number): number {
  const near = 1 - Math.min(phase, 1 - phase) / step;
  return near > 0 ? (near * near * near) / 3 : 0;
}

function shift(phase: number, by: number): number {
  return phase + by >= 1 ? phase + by - 1 : phase + by;
}

function saw(phase: number, step: number): number {
  return phase < step || phase > 1 - step ? 2 * phase - 1 - jump(phase, step) : 2 * phase - 1;
}

function triangle(phase: number, step: number): number {
  return 1 - 4 * Math.abs(phase - 0.5) + 4 * step * (corner(phase, step) - corner(shift(phase, 0.5), step));
}

function sine(phase: number): number {
  const position = phase * TABLE_SIZE;
  const index = position | 0;
  return SINE[index] + (SINE[index + 1] - SINE[index]) * (position - index);
}

/** Turns phases into samples in place. A loop for each wave is several times faster than a call through a table. */
function shape(block: Samples, from: number, to: number, wave: Layer['wave'], step: number): void {
  const width = wave === 'pulse' ? PULSE_WIDTH : 0.5;
  if (wave === 'sine') for (let i = from; i < to; i++) block[i] = sine(block[i]);
  else if (wave === 'saw') for (let i = from; i < to; i++) block[i] = saw(block[i], step);
  else if (wave === 'triangle') for (let i = from; i < to; i++) block[i] = triangle(block[i], step);
  else for (let i = from; i < to; i++) block[i] = saw(block[i], step) - saw(shift(block[i], width), step);
}

/** Fills `out` with one of a layer's unison voices. `seed` keeps the voices apart, and renders repeatable. */
export function oscillate(out: Samples, layer: Layer, hz: number, seed: number): void {
  if (layer.wave === 'noise') {
    fillWithNoise(out, seed + Math.round(hz + layer.at * SAMPLE_RATE));
    return;
  }
  const { fm } = layer;
  let phase = (seed * 0.382) % 1;
  // Out of step with its carrier, a modulator would add a constant offset.
  let modulator = phase * (fm?.ratio ?? 0);
  for (let from = 0; from < out.length; from += CONTROL_BLOCK) {
    const time = from / SAMPLE_RATE;
    const step = Math.min(MAX_STEP, (hz * Math.exp((semitonesOff(layer, time) * Math.LN2) / 12)) / SAMPLE_RATE);
    const depth = fm ? (fm.index / TAU) * Math.exp((-3 * time) / fm.decay) : 0;
    const modulatorStep = step * (fm?.ratio ?? 0);
    const to = Math.min(out.length, from + CONTROL_BLOCK);
    for (let i = from; i < to; i++) {
      const bent = depth > 1e-4 ? phase + depth * sine(modulator - Math.floor(modulator)) : phase;
      out[i] = bent - Math.floor(bent);
      phase = shift(phase, step);
      modulator += modulatorStep;
    }
    shape(out, from, to, layer.wave, step);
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
