import type { Clip, Fade, Loop, Output } from '../../src/browser/audio/output.js';
import { SAMPLE_RATE, type Stereo, silence, toSamples } from '../../src/browser/audio/synth/signal.js';
import { clamp } from '../../src/core/maths.js';

export class OfflineVoice implements Loop {
  playing = true;
  private ramp = { from: 1, to: 1, start: 0, end: 1 };

  constructor(
    private readonly output: OfflineOutput,
    readonly samples: Stereo,
    readonly role: 'once' | 'held' | 'music',
    public volume: number,
    readonly speed: number,
    /** When its first sample sounds, or would have. */
    readonly origin: number,
  ) {}

  setVolume(volume: number): void {
    this.volume = volume;
  }

  stop(): void {
    this.playing = false;
  }

  fade(from: number, to: number, when: Fade): void {
    this.ramp = { from, to, ...when };
  }

  get gain(): number {
    const { from, to, start, end } = this.ramp;
    return this.volume * (from + (to - from) * clamp((this.output.now - start) / (end - start), 0, 1));
  }

  /** Adds what it plays from now on. */
  mixInto(out: Stereo): void {
    const { left, right } = this.samples;
    const { gain, speed } = this;
    const first = Math.max(0, toSamples(this.output.now - this.origin));
    const count = this.role === 'once' ? Math.min(out.left.length, left.length / speed - first) : out.left.length;
    for (let i = 0; i < count; i++) {
      const position = (first + i) * speed;
      const whole = Math.floor(position);
      const at = whole % left.length;
      const next = (at + 1) % left.length;
      out.left[i] += (left[at] + (left[next] - left[at]) * (position - whole)) * gain;
      out.right[i] += (right[at] + (right[next] - right[at]) * (position - whole)) * gain;
    }
  }

  get hasRunOut(): boolean {
    return this.role === 'once' && toSamples(this.output.now - this.origin) * this.speed >= this.samples.left.length;
  }
}

/** An output with a clock moved by hand, which mixes what is playing into a buffer. Nothing limits the sum. */
export class OfflineOutput implements Output {
  running = true;
  now = 0;
  readonly started: OfflineVoice[] = [];

  get playing(): OfflineVoice[] {
    return this.started.filter((voice) => voice.playing);
  }

  async load(samples: Stereo): Promise<Clip> {
    const start = (role: OfflineVoice['role'], volume: number, speed: number, origin: number): OfflineVoice => {
      const voice = new OfflineVoice(this, samples, role, volume, speed, origin);
      this.started.push(voice);
      return voice;
    };
    return {
      play: (volume, speed, repeats) => start(repeats ? 'held' : 'once', volume, speed, this.now),
      loop: (volume, at, position) => start('music', volume, 1, at - position),
    };
  }

  setSuspended(suspended: boolean): void {
    this.running = !suspended;
  }

  count(): { voices: number; loops: number } {
    const loops = this.playing.filter((voice) => voice.role === 'music').length;
    return { voices: this.playing.length - loops, loops };
  }

  advance(seconds: number): Stereo {
    const out = silence(toSamples(seconds));
    const { playing } = this;
    for (const voice of playing) voice.mixInto(out);
    this.now += out.left.length / SAMPLE_RATE;
    for (const voice of playing) if (voice.hasRunOut) voice.stop();
    return out;
  }
}
