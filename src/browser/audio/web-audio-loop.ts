import type { Fade, Loop } from './output.js';

/** A step in the volume would click. */
const GLIDE_SECONDS = 0.005;

/** @pixi/sound can neither start a sound at a set time nor loop back to before where it began, so music has its own nodes. */
export function startLoop(buffer: AudioBuffer, destination: AudioNode, at: number, position: number): Loop {
  const { context } = destination;
  const source = context.createBufferSource();
  const [fader, level] = [context.createGain(), context.createGain()];
  source.buffer = buffer;
  source.loop = true;
  fader.gain.value = 0;
  source.connect(fader).connect(level).connect(destination);
  source.start(at, position % buffer.duration);

  const loop = {
    playing: true,
    setVolume(volume: number): void {
      level.gain.setTargetAtTime(volume, context.currentTime, GLIDE_SECONDS);
    },
    fade(from: number, to: number, { start, end }: Fade): void {
      fader.gain.cancelScheduledValues(0);
      fader.gain.setValueAtTime(from, context.currentTime);
      fader.gain.setValueAtTime(from, start);
      fader.gain.linearRampToValueAtTime(to, end);
    },
    stop(): void {
      loop.playing = false;
      source.stop();
      level.disconnect();
    },
  };
  return loop;
}
