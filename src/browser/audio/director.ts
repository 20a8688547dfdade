import { Jukebox } from './jukebox.js';
import { metreOf, RECIPES, SCORES } from './library.js';
import { Mixer } from './mixer.js';
import type { Clip, Output } from './output.js';
import type { Renderer } from './renderer.js';
import type { Music, Piece, Sound, SoundReport } from './sound.js';

interface Desk {
  output: Output;
  mixer: Mixer;
  jukebox: Jukebox;
}

/** Remembers what the game asks for, and passes it on once there is an output. */
export function createDirector(
  openOutput: () => Promise<Output>,
  createRenderer: () => Renderer,
  random: () => number = Math.random,
): Sound {
  let desk: Desk | undefined;
  let wanted: Music | null = null;
  let volumes = { music: 1, effects: 1 };
  let hidden = false;
  let unlocked = false;

  async function start(): Promise<void> {
    const output = await openOutput();
    const render = createRenderer();
    const mixer = new Mixer(output, random);
    // Queued before any track, so that the first key press already has its sound.
    const effects = Object.entries(RECIPES).map(async ([name, recipe]) => {
      const samples = await render({ kind: 'effect', name });
      mixer.add(name, recipe, samples, await output.load(samples));
    });
    const record = ({ track, arrangement }: Piece, canWait: boolean): Promise<Clip | undefined> =>
      render({ kind: 'track', name: track, arrangement, canWait })
        .then((samples) => output.load(samples))
        .catch(warn);
    const jukebox = new Jukebox(output, record, metreOf);
    desk = { output, mixer, jukebox };
    applyVolumes();
    if (hidden || unlocked) output.setSuspended(hidden);
    jukebox.play(wanted);
    await Promise.all(effects);
  }

  function applyVolumes(): void {
    desk?.mixer.setVolume(volumes.effects);
    levelMusic();
  }

  function levelMusic(): void {
    desk?.jukebox.setVolume(volumes.music * desk.mixer.musicGain);
  }

  start().catch(warn);

  return {
    effect(name: string, pitch = 1): void {
      // Sounds started on a stopped clock would all burst out when it resumes.
      if (desk?.output.running && !hidden) desk.mixer.play(name, pitch);
      levelMusic();
    },
    nextTick(): void {
      desk?.mixer.nextTick();
      levelMusic();
    },
    music(music: Music | null): void {
      wanted = music && Object.hasOwn(SCORES, music.track) ? music : null;
      desk?.jukebox.play(wanted);
      desk?.mixer.liftMusic(wanted?.isLifted ?? false);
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
      if (!desk)
        return { state: 'unavailable', voices: 0, track: null, arrangement: null, tracksPlaying: 0, effectsPlayed: 0 };
      const { voices, loops } = desk.output.count();
      return {
        state: desk.output.running ? 'running' : 'suspended',
        voices,
        track: desk.jukebox.piece?.track ?? null,
        arrangement: desk.jukebox.piece?.arrangement ?? null,
        tracksPlaying: loops,
        effectsPlayed: desk.mixer.played,
      };
    },
  };
}

function toUnit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

function warn(error: unknown): undefined {
  console.warn('Sound could not be loaded:', error);
}
