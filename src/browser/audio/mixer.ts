import { clamp } from '../../core/maths.js';
import { type Channel, chooseVictim, createKind, type Kind } from './channels.js';
import { Faders } from './faders.js';
import type { Clip, Output } from './output.js';
import type { Recipe } from './synth/schema.js';
import type { Stereo } from './synth/signal.js';

/** A held sound stops when it has not been asked for in this many ticks. */
export const HOLD_TICKS = 8;
const MIN_SPEED = 0.25;
const MAX_SPEED = 4;

/** Decides which effects sound, and how loud, so that their sum never clips and what matters is heard. */
export class Mixer {
  played = 0;
  private readonly kinds = new Map<string, Kind>();
  private readonly faders = new Faders();
  /** Oldest first. */
  private channels: Channel[] = [];
  private tick = 0;

  constructor(
    private readonly output: Output,
    private readonly random: () => number,
  ) {}

  /** What the music's volume is to be multiplied by: less under an effect that ducks it, more while it is lifted. */
  get musicGain(): number {
    return this.faders.music;
  }

  add(name: string, recipe: Recipe, samples: Stereo, clip: Clip): void {
    this.kinds.set(name, createKind(recipe, samples, clip));
  }

  play(name: string, pitch: number): void {
    const kind = this.kinds.get(name);
    if (!kind || this.faders.isMuted || this.tick - kind.lastTick < kind.recipe.gap) return;
    kind.lastTick = this.tick;
    const { held } = kind.recipe;
    if (held && this.sounding().some((channel) => channel.kind === kind)) return;
    if (held) this.play(held.start, pitch);
    const varied = (pitch || 1) * 2 ** (((this.random() * 2 - 1) * kind.recipe.vary) / 12);
    this.start(kind, clamp(varied, MIN_SPEED, MAX_SPEED));
  }

  nextTick(): void {
    this.tick++;
    for (const { kind, voice, speed } of this.sounding()) {
      if (!kind.recipe.held || this.tick - kind.lastTick < HOLD_TICKS) continue;
      voice.stop();
      this.play(kind.recipe.held.stop, speed);
    }
    this.faders.recover(this.sounding(), this.output.now);
    this.applyGains();
  }

  setVolume(volume: number): void {
    this.faders.setVolume(volume, this.sounding(), this.output.now);
    this.applyGains();
  }

  liftMusic(isLifted: boolean): void {
    this.faders.isLifted = isLifted;
  }

  private start(kind: Kind, speed: number): void {
    const outdated = this.kinds.get(kind.recipe.cuts ?? '');
    const cut = this.sounding().filter((channel) => channel.kind === outdated);
    for (const { voice } of cut) voice.stop();
    chooseVictim(this.sounding(), kind)?.voice.stop();
    const playing = { kind, start: this.output.now, speed };
    // The ducking of a sound that is cut off ends with it.
    this.faders.fit([...this.sounding(), playing], playing.start, cut.length > 0 ? Infinity : 1);
    this.applyGains();
    const voice = kind.clip.play(this.faders.effects[kind.recipe.priority], speed, kind.recipe.held !== undefined);
    this.channels.push({ ...playing, voice });
    this.played++;
  }

  private sounding(): Channel[] {
    this.channels = this.channels.filter((channel) => channel.voice.playing);
    return this.channels;
  }

  private applyGains(): void {
    for (const { kind, voice } of this.channels) voice.setVolume(this.faders.effects[kind.recipe.priority]);
  }
}
