import { applyFilter } from './filter.js';
import { oscillate } from './oscillator.js';
import type { Layer } from './schema.js';
import {
  addInto,
  CONTROL_BLOCK,
  panGains,
  ramp,
  SAMPLE_RATE,
  type Samples,
  type Stereo,
  silence,
  toSamples,
  type Work,
} from './signal.js';

const UNISON_WIDTH = 0.8;

/** A layer at a pitch, with the key held down for `hold` seconds. */
export interface Tone {
  layer: Layer;
  hz: number;
  hold: number;
}

/** Renders tones, each at its layer's start time, into one sound with `tail` seconds of room after it. */
export function* renderTones(tones: Tone[], tail = 0): Work<Stereo> {
  const ends = tones.map((tone) => toSamples(tone.layer.at) + lengthOf(tone));
  const out = silence(Math.max(...ends) + toSamples(tail));
  for (const tone of tones) addInto(out, yield* renderTone(tone), toSamples(tone.layer.at));
  return out;
}

function lengthOf({ layer, hold }: Tone): number {
  const diesAway = layer.sustain === 0 ? layer.attack + layer.decay : Number.POSITIVE_INFINITY;
  return toSamples(Math.min(diesAway, hold + layer.release));
}

function* renderTone(tone: Tone): Work<Stereo> {
  const { layer } = tone;
  const hz = (layer.hz ?? tone.hz) * 2 ** (layer.transpose / 12);
  const out = silence(lengthOf(tone));
  const voice = new Float32Array(out.left.length);
  for (let index = 0; index < layer.unison; index++) {
    const spread = layer.unison === 1 ? 0 : (2 * index) / (layer.unison - 1) - 1;
    oscillate(voice, layer, hz * 2 ** ((spread * layer.detune) / 1200), index);
    addPanned(out, voice, layer.pan + spread * UNISON_WIDTH, 1 / Math.sqrt(layer.unison));
    yield;
  }
  const isMono = layer.unison === 1 && layer.pan === 0;
  for (const channel of isMono ? [out.left] : [out.left, out.right]) {
    if (layer.drive > 0) saturate(channel, layer.drive);
    if (layer.filter) applyFilter(channel, layer.filter);
    yield;
  }
  if (isMono) out.right.set(out.left);
  applyEnvelope(out, tone);
  return out;
}

function addPanned({ left, right }: Stereo, voice: Samples, pan: number, gain: number): void {
  const [toLeft, toRight] = panGains(pan);
  for (let i = 0; i < voice.length; i++) {
    left[i] += voice[i] * toLeft * gain;
    right[i] += voice[i] * toRight * gain;
  }
}

export function saturate(samples: Samples, drive: number): void {
  for (let i = 0; i < samples.length; i++) {
    const driven = samples[i] * drive;
    samples[i] = driven / Math.sqrt(1 + driven * driven);
  }
}

function applyEnvelope(sound: Stereo, tone: Tone): void {
  let level = 0;
  for (let from = 0; from < sound.left.length; from += CONTROL_BLOCK) {
    const to = Math.min(sound.left.length, from + CONTROL_BLOCK);
    const next = levelAt(tone, to / SAMPLE_RATE);
    ramp(sound, level, next, from, to);
    level = next;
  }
}

/** Cubic curves sound exponential, yet reach silence exactly, so that no note ends in a click. */
function levelAt({ layer, hold }: Tone, time: number): number {
  const { attack, decay, sustain, release, tremolo } = layer;
  const held = time < attack ? time / attack : sustain + (1 - sustain) * fall((time - attack) / decay);
  const released = time > hold ? fall((time - hold) / release) : 1;
  const dip = tremolo ? (tremolo.depth * (1 - Math.cos(2 * Math.PI * tremolo.hz * time))) / 2 : 0;
  return layer.gain * held * released * (1 - dip);
}

function fall(progress: number): number {
  const left = Math.max(0, 1 - progress);
  return left * left * left;
}
