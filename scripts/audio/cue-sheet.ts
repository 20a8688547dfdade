import type { Music, Sound } from '../../src/browser/audio/sound.js';
import { Feedback } from '../../src/browser/feedback/feedback.js';
import { musicOf } from '../../src/browser/feedback/music.js';
import { builtIn, type Catalogue } from '../../src/content/built-in.js';
import { InputError } from '../../src/content/errors.js';
import { TICKS_PER_SECOND } from '../../src/core/state.js';
import { createGame, type GameOptions } from '../../src/game/create-game.js';
import { simulate } from '../../src/game/simulate.js';

/** What the game asks of its sound in one tick. */
export interface Cue {
  tick: number;
  music: Music;
  effects: Parameters<Sound['effect']>[];
}

/** Stands in for the picture and the devices: it has every member, and they do nothing. */
const absent: unknown = new Proxy(() => '', { get: (nothing, key) => (typeof key === 'symbol' ? nothing : absent) });

/** Has the expert fly a stage, and notes what the game's own feedback plays. Pickups never change the weapon. */
export function recordCues(options: GameOptions, ticks?: number): Cue[] {
  const catalogue: Catalogue = structuredClone(builtIn);
  for (const pickup of Object.values(catalogue.library.pickups)) delete pickup.weapon;
  const world = createGame(options, catalogue);
  const cues: Cue[] = [];
  const sound: Pick<Sound, 'effect' | 'nextTick'> = {
    nextTick: () => cues.push({ tick: world.state.tick, music: musicOf(world), effects: [] }),
    effect: (...effect) => cues.at(-1)?.effects.push(effect),
  };
  const feedback = new Feedback(...([absent, sound, absent, absent] as ConstructorParameters<typeof Feedback>));
  simulate(world, 'expert', ticks, () => feedback.follow(world));
  return cues;
}

/** Of the stretches that begin a second before an overdrive, the one that asks for the most kinds of effect a tick. */
export function busiestOverdrive(cues: Cue[], seconds: number): Cue[] {
  const stretches = cues.flatMap(({ effects }, index) => {
    const from = Math.max(0, index - TICKS_PER_SECOND);
    return effects.some(([name]) => name === 'overdrive') ? [cues.slice(from, from + seconds * TICKS_PER_SECOND)] : [];
  });
  if (stretches.length === 0) throw new InputError('the expert never went into overdrive on this flight');
  const din = (stretch: Cue[]): number =>
    stretch.reduce((sum, { effects }) => sum + new Set(effects.map(([name]) => name)).size, 0);
  return stretches.reduce((busiest, stretch) => (din(stretch) > din(busiest) ? stretch : busiest));
}
