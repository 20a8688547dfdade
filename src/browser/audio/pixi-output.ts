import type { IMediaInstance, Sound as PixiSound, webaudio } from '@pixi/sound';
import type { Clip, Loop, Output, Voice } from './output.js';
import { runInSlices } from './slices.js';
import { SAMPLE_RATE, type Stereo, slices, type Work } from './synth/signal.js';
import { startLoop } from './web-audio-loop.js';

/** Rejects where there is no working AudioContext: @pixi/sound makes one as it is imported. */
export async function openPixiOutput(): Promise<Output> {
  const { sound: library, Sound } = await import('@pixi/sound');
  if (!library.supported) throw new Error('this browser has no Web Audio');
  // The library's own pausing restarts sources and can double them; suspending the context cannot.
  library.disableAutoPause = true;
  const { audioContext: context, compressor, destination } = library.context as webaudio.WebAudioContext;
  // The mixer keeps its own headroom, and the default compressor would make the music pump.
  compressor.threshold.value = 0;
  compressor.ratio.value = 1;
  const sounds = new Set<PixiSound>();
  let loops: Loop[] = [];

  function createClip(source: AudioBuffer): Clip {
    let sound: PixiSound | undefined;
    return {
      play(volume: number, speed: number, repeats: boolean): Voice {
        sound ??= Sound.from({ source, preload: true });
        sounds.add(sound);
        return guard(sound.play({ volume, speed, loop: repeats }) as IMediaInstance);
      },
      loop(volume: number, at: number, position: number): Loop {
        const loop = startLoop(source, destination, at, position);
        loop.setVolume(volume);
        loops = [...loops.filter(({ playing }) => playing), loop];
        return loop;
      },
    };
  }

  return {
    get running(): boolean {
      return context.state === 'running';
    },
    get now(): number {
      return context.currentTime;
    },
    async load(samples: Stereo): Promise<Clip> {
      return createClip(await runInSlices(copyToBuffer(samples, context)));
    },
    setSuspended(suspended: boolean): void {
      // A refusal shows in the context's state, and the next press tries again.
      (suspended ? context.suspend() : context.resume()).catch(() => undefined);
    },
    count(): { voices: number; loops: number } {
      const voices = [...sounds].flatMap((sound) => sound.instances);
      return { voices: voices.length, loops: loops.filter(({ playing }) => playing).length };
    },
  };
}

/** A track is tens of megabytes: too much to copy within one frame. */
function* copyToBuffer({ left, right }: Stereo, context: AudioContext): Work<AudioBuffer> {
  const buffer = context.createBuffer(2, left.length, SAMPLE_RATE);
  for (const [from, to] of slices(left.length)) {
    buffer.copyToChannel(left.subarray(from, to), 0, from);
    buffer.copyToChannel(right.subarray(from, to), 1, from);
    yield;
  }
  return buffer;
}

/** Instances are pooled, so a handle kept past its end would control some other sound. */
function guard(instance: IMediaInstance): Voice {
  const voice = {
    playing: true,
    setVolume(volume: number): void {
      if (voice.playing && instance.volume !== volume) instance.volume = volume;
    },
    stop(): void {
      if (voice.playing) instance.stop();
    },
  };
  const release = (): void => {
    voice.playing = false;
  };
  instance.once('end', release);
  instance.once('stop', release);
  return voice;
}
