import { builtIn } from '../../src/content/built-in.js';
import type { GameEvent } from '../../src/core/events.js';
import { bossPhases, createGame, type GameOptions } from '../../src/game/create-game.js';
import { startFlight } from './flights.js';

/** Some of a flight, from a tick. */
export interface Stretch {
  name: string;
  options: GameOptions;
  from: number;
  frames: number;
}

const STAGE: GameOptions = { stage: 'ascent-1', seed: 1, difficulty: 'hard', invulnerable: true };
const LEAD_IN = 10;
const FRAMES = 150;
/** A change of place is marked like an event. */
type Moment = Pick<GameEvent, 'tick'> & { type: string };

/** Flies until there have been so many moments of a type. */
function momentsOf(options: GameOptions, until: string, count: number): Moment[] {
  const { world, step } = startFlight(options);
  const moments: Moment[] = [];
  for (let left = count; left > 0 && world.state.outcome === 'playing'; ) {
    const { place } = world.state.setting.now;
    step();
    const moved = world.state.setting.now.place === place ? [] : [{ type: 'place', tick: world.state.tick }];
    for (const moment of [...world.events, ...moved]) {
      moments.push(moment);
      if (moment.type === until) left--;
    }
  }
  return moments;
}

/** The moment of a type that has the most others in the stretch after it. The last wins a tie. */
function thickest(moments: Moment[], type: string): number {
  const ticks = moments.filter((moment) => moment.type === type).map(({ tick }) => tick);
  if (ticks.length === 0) throw new Error(`The flight has no "${type}"`);
  const crowd = (from: number): number => ticks.filter((tick) => tick >= from && tick < from + FRAMES).length;
  return ticks.reduce((best, tick) => (crowd(tick) >= crowd(best) ? tick : best));
}

/** Each is the thickest of the first so many moments of its type in a flight. */
function plans(): [name: string, options: GameOptions, type: string, among: number][] {
  const armed = (weapon: string): GameOptions => ({ ...STAGE, loadout: { weapon, level: 3, wingmen: 4 } });
  const lastPhase = bossPhases(createGame(STAGE).content).length - 1;
  return [
    ['fuel', STAGE, 'explosion', 20],
    ['boss-death', { ...armed('basic'), bossPhase: lastPhase }, 'boss-destroyed', 1],
    ...Object.keys(builtIn.library.weapons).map((weapon): ReturnType<typeof plans>[number] => [
      `nova-${weapon}`,
      armed(weapon),
      'nova',
      1,
    ]),
    ['phase', { ...armed('basic'), bossPhase: lastPhase - 1 }, 'phase-bonus', 1],
    ['clouds', STAGE, 'place', 1],
    ['warp', STAGE, 'place', 2],
    ['gate', STAGE, 'place', 3],
  ];
}

/** The brightest and busiest parts of the first stage. Only those whose names are `wanted` are flown. */
export function worstStretches(wanted: RegExp): Stretch[] {
  return plans()
    .filter(([name]) => wanted.test(name))
    .map(([name, options, type, among]) => ({
      name,
      options,
      from: thickest(momentsOf(options, type, among), type) - LEAD_IN,
      frames: FRAMES,
    }));
}
