import { Jukebox } from './jukebox.js';
import { RECIPES, SCORES } from './library.js';
import { Mixer } from './mixer.js';
import type { Output } from './output.js';
import type { Renderer } from './renderer.js';
import type { Sound, SoundReport } from './sound.js';

interface Desk {
  output: Output;
  mixer: Mixer;
  jukebox: Jukebox;
}

/** Remembers what the game asks for, and passes it on once there is an output. */
export function createDirector(openOutput: () => Promise<Output>, createRenderer: () => Renderer): Sound {
  let desk: Desk | undefined;
  let track: string | null = null;
  let volumes = { music: 1, effects: 1 };
  let hidden = false;
  let unlocked = false;

  async function start(): Promise<void> {
    const output = await openOutput();
    const render = createRenderer();
    const mixer = new Mixer(output, Math.random);
    // Queued before any track, so that the first key press already has its sound.
    const effects = Object.entries(RECIPES).map(async ([name, recipe]) => {
      const samples = await render({ kind: 'effect', name });
      mixer.add(name, recipe, samples, await output.load(samples));
    });
    const jukebox = new Jukebox(output, async (name) => output.load(await render({ kind: 'track', name })));
    desk = { output, mixer, jukebox };
    applyVolumes();
    if (hidden || unlocked) output.setSuspended(hidden);
    jukebox.play(track).catch(warn);
    await Promise.all(effects);
  }

  function applyVolumes(): void {
    desk?.jukebox.setVolume(volumes.music);
    desk?.mixer.setVolume(volumes.effects);
  }

  start().catch(warn);

  return {
    effect(name: string, pitch = 1): void {
      // Sounds started on a stopped clock would all burst out when it resumes.
      if (desk?.output.running && !hidden) desk.mixer.play(name, pitch);
    },
    nextTick(): void {
      desk?.mixer.nextTick();
    },
    music(name: string | null): void {
      track = name !== null && Object.hasOwn(SCORES, name) ? name : null;
      desk?.jukebox.play(track).catch(warn);
    },
    setVolumes(music: number, effects: number): void {
      volumes = { music: toUnit(music), effects: toUnit(effects) };
      applyVolumes();
    },
    unlock(): void {
      unlocked = true;
      if (desk && !desk.output.running && !hidden) desk.output.setSuspended(false);
    },
    setHidden(value: boolean): void {
      if (value === hidden) return;
      hidden = value;
      desk?.output.setSuspended(hidden);
    },
    report(): SoundReport {
      if (!desk) return { state: 'unavailable', voices: 0, track: null, tracksPlaying: 0, effectsPlayed: 0 };
      const { voices, loops } = desk.output.count();
      return {
        state: desk.output.running ? 'running' : 'suspended',
        voices,
        track: desk.jukebox.track,
        tracksPlaying: loops,
        effectsPlayed: desk.mixer.played,
      };
    },
  };
}

function toUnit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

function warn(error: unknown): void {
  console.warn('Sound could not be loaded:', error);
}
