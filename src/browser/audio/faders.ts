import { clamp } from '../../core/maths.js';
import { type Playing, peakAhead } from './channels.js';
import { MUSIC_PEAK } from './synth/master.js';
import { TOP_PRIORITY } from './synth/schema.js';
import { fromDecibels } from './synth/signal.js';

/** Full scale, less a margin. */
const CEILING = 0.98;
/** The most that one priority takes of the room that is left, so that those below it are never silenced. */
const SHARE = 0.8;
/** A sound ducks others until it has died away to this share of its peak. */
const DUCKS_ABOVE = 0.25;
const RECOVERY_PER_TICK = 1.06;
/** A gain recovers by a factor, so it needs something to start from. */
const LOWEST_GAIN = 0.01;
export const MUSIC_LIFT = fromDecibels(2);
const LIFT_PER_TICK = 1.01;

/** The gains of the music and of each priority of effect. They fall at once, and recover over a few ticks. */
export class Faders {
  /** By priority. */
  readonly effects: number[] = new Array(TOP_PRIORITY + 1).fill(1);
  isLifted = false;
  private volume = 1;
  private lift = 1;
  private duck = 1;

  get music(): number {
    return this.lift * this.duck;
  }

  get isMuted(): boolean {
    return this.volume === 0;
  }

  setVolume(volume: number, sounds: Playing[], now: number): void {
    this.volume = volume;
    this.fit(sounds, now, Infinity);
  }

  recover(sounds: Playing[], now: number): void {
    this.lift = clamp(this.isLifted ? this.lift * LIFT_PER_TICK : this.lift / LIFT_PER_TICK, 1, MUSIC_LIFT);
    this.fit(sounds, now, RECOVERY_PER_TICK);
  }

  /** Shares out what the music leaves, highest priority first, so that every peak still to come could coincide. */
  fit(sounds: Playing[], now: number, mostRise = 1): void {
    let room = CEILING - MUSIC_PEAK * this.lift;
    let duck = 1;
    for (let priority = TOP_PRIORITY; priority >= 0; priority--) {
      const risen = Math.max(this.effects[priority], LOWEST_GAIN) * mostRise;
      const duckFromAbove = duck;
      let peaks = 0;
      for (const sound of sounds) {
        const { recipe, peaksAhead } = sound.kind;
        if (recipe.priority !== priority) continue;
        const peak = peakAhead(sound, now);
        peaks += peak;
        if (peak > peaksAhead[0] * DUCKS_ABOVE) duck = Math.min(duck, fromDecibels(-recipe.duck));
      }
      const fitting = Math.min(this.volume, (room * (priority > 0 ? SHARE : 1)) / peaks);
      this.effects[priority] = Math.min(risen, fitting * duckFromAbove);
      room -= peaks * this.effects[priority];
    }
    this.duck = Math.min(this.duck * mostRise, duck);
  }
}
