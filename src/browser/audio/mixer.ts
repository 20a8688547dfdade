import type { Clip, Output, Voice } from './output.js';
import { MUSIC_PEAK } from './synth/master.js';
import type { Recipe } from './synth/schema.js';
import { blockPeaks, SAMPLE_RATE, type Stereo } from './synth/signal.js';

export const MAX_VOICES = 20;
/** Of those, the channels that only the player's own sounds may use. */
export const RESERVED_VOICES = 6;
/** What the music leaves of full scale, less a margin. */
const EFFECTS_PEAK = 0.98 - MUSIC_PEAK;
const RECOVERY_PER_TICK = 1.04;
const PEAK_BLOCK = 480;
/** A sound may start this many seconds later than the clock said. */
const START_LAG = 0.02;
const MIN_SPEED = 0.25;
const MAX_SPEED = 4;

interface Kind {
  recipe: Recipe;
  clip: Clip;
  /** For each block of samples, the highest peak from there to the end. */
  peaksAhead: Float32Array;
}

interface Channel {
  kind: Kind;
  voice: Voice;
  start: number;
  speed: number;
}

/** Decides which effects sound, and how loud, so that their sum never clips. */
export class Mixer {
  played = 0;
  private readonly kinds = new Map<string, Kind>();
  private readonly playedThisTick = new Set<string>();
  /** Oldest first. */
  private channels: Channel[] = [];
  private volume = 1;
  private gain = 1;

  constructor(
    private readonly output: Output,
    private readonly random: () => number,
  ) {}

  add(name: string, recipe: Recipe, samples: Stereo, clip: Clip): void {
    const peaksAhead = blockPeaks(samples, PEAK_BLOCK);
    for (let i = peaksAhead.length - 2; i >= 0; i--) peaksAhead[i] = Math.max(peaksAhead[i], peaksAhead[i + 1]);
    this.kinds.set(name, { recipe, clip, peaksAhead });
  }

  play(name: string, pitch: number): void {
    const kind = this.kinds.get(name);
    if (!kind || this.volume === 0 || this.playedThisTick.has(name)) return;
    this.playedThisTick.add(name);
    this.makeRoom(kind);
    this.setGain(Math.min(this.gain, this.safeGain(kind.peaksAhead[0])));
    const varied = (pitch || 1) * 2 ** (((this.random() * 2 - 1) * kind.recipe.vary) / 12);
    const speed = Math.min(MAX_SPEED, Math.max(MIN_SPEED, varied));
    this.channels.push({ kind, voice: kind.clip.play(this.gain, speed), start: this.output.now, speed });
    this.played++;
  }

  nextTick(): void {
    this.playedThisTick.clear();
    if (this.gain < this.volume) this.setGain(Math.min(this.gain * RECOVERY_PER_TICK, this.safeGain(0)));
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.setGain(this.safeGain(0));
  }

  private makeRoom(kind: Kind): void {
    this.channels = this.channels.filter((channel) => channel.voice.playing);
    const victim = this.chooseVictim(kind);
    if (!victim) return;
    victim.voice.stop();
    this.channels.splice(this.channels.indexOf(victim), 1);
  }

  private chooseVictim(kind: Kind): Channel | undefined {
    const same = this.channels.filter((channel) => channel.kind === kind);
    if (same.length >= kind.recipe.voices) return same[0];
    const shared = this.channels.filter((channel) => !channel.kind.recipe.own);
    if (!kind.recipe.own && shared.length >= MAX_VOICES - RESERVED_VOICES) return shared[0];
    if (this.channels.length < MAX_VOICES) return undefined;
    // The player's sounds give way only once they have spilled out of their reserved channels.
    const spilled = this.channels.length - shared.length > RESERVED_VOICES;
    return spilled ? this.channels[0] : shared[0];
  }

  /** The highest gain at which every peak still to come, and one more, could coincide. */
  private safeGain(extraPeak: number): number {
    let sum = extraPeak;
    for (const { kind, voice, start, speed } of this.channels) {
      const position = Math.max(0, this.output.now - start - START_LAG) * speed * SAMPLE_RATE;
      if (voice.playing) sum += kind.peaksAhead[Math.floor(position / PEAK_BLOCK)] ?? 0;
    }
    return Math.min(this.volume, EFFECTS_PEAK / sum);
  }

  private setGain(gain: number): void {
    if (gain === this.gain) return;
    this.gain = gain;
    for (const channel of this.channels) channel.voice.setVolume(gain);
  }
}
