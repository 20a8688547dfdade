import { arrange, type Note } from './arrange.js';
import { master } from './master.js';
import { toHertz } from './pitch.js';
import type { Instrument, Instruments } from './schema.js';
import type { Score } from './score-schema.js';
import {
  fromDecibels,
  panGains,
  ramp,
  rms,
  type Samples,
  type Stereo,
  silence,
  toSamples,
  type Work,
} from './signal.js';
import { applySpace, createEcho, createReverb, primeSpace } from './space.js';
import { renderTones } from './voice.js';

/** The share of its length for which a note's key is down. */
const GATE = 0.9;
const ECHO_STEPS = 3;
const TAIL_SECONDS = 6;
const LOUDNESS_WINDOW = toSamples(0.05);
const PUMP_ATTACK = toSamples(0.006);
const PUMP_LENGTH = toSamples(0.26);

interface Buses {
  dry: Stereo;
  reverb: Samples;
  echo: Samples;
  /** 1 just after a kick drum, falling to 0: how far instruments that pump make way for it. */
  pump: Samples;
}

/** Renders a score as a seamless loop: whatever rings past the end sounds over the start. */
export function* renderTrack(score: Score, instruments: Instruments, loudness = 0): Work<Stereo> {
  const { notes, steps } = arrange(score, instruments);
  const stepSeconds = 15 / score.bpm;
  const length = toSamples(steps * stepSeconds);
  const bus = (): Samples => new Float32Array(length);
  const buses: Buses = { dry: silence(length), reverb: bus(), echo: bus(), pump: bus() };
  for (const note of notes.filter(({ instrument }) => instrument.startsWith('kick'))) {
    markKick(buses.pump, toSamples(note.start * stepSeconds), note.gain);
    yield;
  }
  for (const repeats of groupRepeats(notes, instruments)) {
    const instrument = instruments[repeats[0].instrument];
    const sound = yield* renderNote(instrument, repeats[0].pitch, repeats[0].steps * stepSeconds * GATE);
    for (const note of repeats) {
      mixNote(buses, sound, toSamples(note.start * stepSeconds), note.gain, instrument);
      yield;
    }
  }
  for (const [space, send] of [
    [createEcho(ECHO_STEPS * stepSeconds), buses.echo],
    [createReverb(score.room), buses.reverb],
  ] as const) {
    yield* primeSpace(space, send, TAIL_SECONDS);
    yield* applySpace(space, send, buses.dry);
  }
  yield* master(buses.dry, loudness);
  return buses.dry;
}

/** Notes that sound alike are synthesised once and mixed in many times. */
function groupRepeats(notes: Note[], instruments: Instruments): Iterable<Note[]> {
  const groups = new Map<string, Note[]>();
  for (const note of notes) {
    const struck = instruments[note.instrument].layers.every((layer) => layer.hold !== undefined);
    const key = `${note.instrument} ${note.pitch} ${struck ? 0 : note.steps}`;
    const group = groups.get(key) ?? [];
    group.push(note);
    groups.set(key, group);
  }
  return groups.values();
}

/** Every note is brought to its instrument's level, so the balance holds whatever the patch or register. */
function* renderNote({ layers, level }: Instrument, pitch: number, hold: number): Work<Stereo> {
  const sound = yield* renderTones(layers.map((layer) => ({ layer, hz: toHertz(pitch), hold: layer.hold ?? hold })));
  const { length } = sound.left;
  let loudest = 0;
  for (let from = 0; from < length; from += LOUDNESS_WINDOW) {
    loudest = Math.max(loudest, rms(sound, from, Math.min(length, from + LOUDNESS_WINDOW)));
  }
  const gain = fromDecibels(level) / loudest;
  ramp(sound, gain, gain);
  return sound;
}

function markKick(pump: Samples, start: number, strength: number): void {
  for (let i = 0; i < PUMP_LENGTH; i++) {
    const at = (start + i) % pump.length;
    pump[at] = Math.max(pump[at], strength * Math.min(i / PUMP_ATTACK, 1 - i / PUMP_LENGTH));
  }
}

function mixNote(buses: Buses, sound: Stereo, start: number, gain: number, instrument: Instrument): void {
  const { dry, reverb, echo, pump } = buses;
  const [toLeft, toRight] = panGains(instrument.pan);
  const toReverb = instrument.reverb / 2;
  const toEcho = instrument.echo / 2;
  const depth = instrument.pump;
  const { left: dryLeft, right: dryRight } = dry;
  const { left: noteLeft, right: noteRight } = sound;
  for (let i = 0, at = start; i < noteLeft.length; i++, at++) {
    if (at >= pump.length) at = 0;
    const level = gain * (1 - depth * pump[at]);
    const left = noteLeft[i] * level;
    const right = noteRight[i] * level;
    dryLeft[at] += left * toLeft;
    dryRight[at] += right * toRight;
    if (toReverb > 0) reverb[at] += (left + right) * toReverb;
    if (toEcho > 0) echo[at] += (left + right) * toEcho;
  }
}
