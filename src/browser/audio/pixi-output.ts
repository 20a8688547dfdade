import type { IMediaInstance, Sound as PixiSound, webaudio } from '@pixi/sound';
import type { Clip, Loop, Output, Voice } from './output.js';
import { runInSlices } from './slices.js';
import { SAMPLE_RATE, type Stereo, slices, type Work } from './synth/signal.js';

type MakeSound = () => PixiSound;

/** Rejects where there is no working AudioContext: @pixi/sound makes one as it is imported. */
export async function openPixiOutput(): Promise<Output> {
  const { sound: library, Sound } = await import('@pixi/sound');
  if (!library.supported) throw new Error('this browser has no Web Audio');
  // The library's own pausing restarts sources and can double them; suspending the context cannot.
  library.disableAutoPause = true;
  const { audioContext: context, compressor } = library.context as webaudio.WebAudioContext;
  // The mixer keeps its own headroom, and the default compressor would make the music pump.
  compressor.threshold.value = 0;
  compressor.ratio.value = 1;
  const sounds = new Set<PixiSound>();

  return {
    get running(): boolean {
      return context.state === 'running';
    },
    get now(): number {
      return context.currentTime;
    },
    async load(samples: Stereo): Promise<Clip> {
      const source = await runInSlices(copyToBuffer(samples, context));
      return createClip(() => Sound.from({ source, preload: true }), sounds, context);
    },
    setSuspended(suspended: boolean): void {
      // A refusal shows in the context's state, and the next press tries again.
      (suspended ? context.suspend() : context.resume()).catch(() => undefined);
    },
    count(): { voices: number; loops: number } {
      const instances = [...sounds].flatMap((sound) => sound.instances);
      const loops = instances.filter((instance) => instance.loop).length;
      return { voices: instances.length - loops, loops };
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

function createClip(makeSound: MakeSound, sounds: Set<PixiSound>, context: AudioContext): Clip {
  let shared: PixiSound | undefined;
  return {
    play(volume: number, speed: number): Voice {
      shared ??= makeSound();
      sounds.add(shared);
      return guard(shared.play({ volume, speed }) as IMediaInstance);
    },
    loop(volume: number): Loop {
      // A sound of its own gives each loop a gain node to fade, and frees the buffer when it stops.
      const sound = makeSound();
      sounds.add(sound);
      const { gain } = (sound.media as webaudio.WebAudioMedia).nodes.gain;
      gain.value = 0;
      const voice = guard(sound.play({ volume, loop: true, end: sound.duration }) as IMediaInstance);
      return Object.assign(voice, {
        fade(from: number, to: number, seconds: number): void {
          gain.cancelScheduledValues(0);
          gain.setValueAtTime(from, context.currentTime);
          gain.linearRampToValueAtTime(to, context.currentTime + seconds);
        },
        stop(): void {
          if (!sounds.delete(sound)) return;
          sound.stop();
          sound.destroy();
        },
      });
    },
  };
}

/** Instances are pooled, so a handle kept past its end would control some other sound. */
function guard(instance: IMediaInstance): Voice {
  const voice = {
    playing: true,
    setVolume(volume: number): void {
      if (voice.playing) instance.volume = volume;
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
