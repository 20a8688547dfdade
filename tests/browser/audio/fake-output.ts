import type { Clip, Fade, Loop, Output } from '../../../src/browser/audio/output.js';
import { SAMPLE_RATE, type Stereo, silence, toSamples } from '../../../src/browser/audio/synth/signal.js';

export class FakeVoice implements Loop {
  playing = true;
  position = 0;
  /** When its first sample sounds, or would have. */
  origin = 0;
  private ramp = { from: 1, to: 1, start: 0, end: 1 };

  constructor(
    private readonly output: FakeOutput,
    readonly samples: Stereo,
    public volume: number,
    readonly speed: number,
    readonly looping: boolean,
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
    return this.volume * (from + (to - from) * Math.max(0, Math.min(1, (this.output.now - start) / (end - start))));
  }

  mixInto(out: Stereo): void {
    const { left, right } = this.samples;
    const { gain } = this;
    for (let i = 0; i < out.left.length && this.playing; i++) {
      const at = Math.floor(this.position) % left.length;
      out.left[i] += left[at] * gain;
      out.right[i] += right[at] * gain;
      this.position += this.speed;
      if (!this.looping && this.position >= left.length) this.stop();
    }
  }
}

/** An output with a clock moved by hand, which mixes what is playing into a buffer. */
export class FakeOutput implements Output {
  running = true;
  now = 0;
  readonly started: FakeVoice[] = [];

  get playing(): FakeVoice[] {
    return this.started.filter((voice) => voice.playing);
  }

  async load(samples: Stereo): Promise<Clip> {
    const start = (volume: number, speed: number, looping: boolean): FakeVoice => {
      const voice = new FakeVoice(this, samples, volume, speed, looping);
      this.started.push(voice);
      return voice;
    };
    return {
      play: (volume, speed) => start(volume, speed, false),
      loop: (volume, at, position) => Object.assign(start(volume, 1, true), { origin: at - position }),
    };
  }

  setSuspended(suspended: boolean): void {
    this.running = !suspended;
  }

  count(): { voices: number; loops: number } {
    const loops = this.playing.filter((voice) => voice.looping).length;
    return { voices: this.playing.length - loops, loops };
  }

  advance(seconds: number): Stereo {
    const out = silence(toSamples(seconds));
    for (const voice of this.playing) voice.mixInto(out);
    this.now += out.left.length / SAMPLE_RATE;
    return out;
  }
}

/** One second at a constant level: the hardest thing to mix, since all its peaks coincide. */
export function flat(level: number): Stereo {
  return { left: new Float32Array(SAMPLE_RATE).fill(level), right: new Float32Array(SAMPLE_RATE).fill(level) };
}
