import type { EventType, GameEvent } from '../../core/events.js';
import type { World } from '../../core/world.js';
import { timeLimitOf } from '../../systems/stage/outcome.js';
import { grouped, questText } from '../ui/wording.js';
import type { Banner } from './headlines.js';

// The words for events.

const BANNER_TICKS = 140;
/** A boss rests for 100 ticks between phases, and its first bullets then take a while to arrive. */
const JACKPOT_TICKS = 80;
const PHASE_TICKS = 80;

export function noticeOf(world: World, { type, name = '', value = 0, player = 0 }: GameEvent): string | undefined {
  const { stage, pickups } = world.content;
  const whose = world.setup.players > 1 ? `P${player + 1}: ` : '';
  switch (type) {
    case 'notice':
      return name;
    case 'pickup':
      return whose + pickups[name].notice;
    case 'secret':
      return `${whose}Secret found`;
    case 'wingman-lost':
      return `${whose}Wingman lost`;
    case 'quest':
      return `Quest done: ${questText(stage.quests[value])} (+${stage.quests[value].xp} XP)`;
    case 'player-down':
      return world.state.outcome === 'playing' ? `P${player + 1} is down: stay by the beacon to revive` : undefined;
    case 'time-low':
      return '30 seconds left';
    case 'midboss-warning':
      return `${name} is closing in`;
    case 'boss-leaves':
      return `${name} got away`;
    case 'phase-timeout':
      return 'Out of time: no points for that phase';
    default:
      return undefined;
  }
}

export const bannerOf = (title: string, detail: string, tone: Banner['tone'], ticks = BANNER_TICKS): Banner => ({
  title,
  detail,
  tone,
  ticks,
});

/** The banners for one tick's events, in the order that they show. */
export function bannersOf(world: World): Banner[] {
  const all = (wanted: EventType): GameEvent[] => world.events.filter(({ type }) => type === wanted);
  if (all('failed').length > 0) return [bannerOf('Mission Failed', failureOf(world), 'bad')];
  const won = all('phase-bonus').reduce((sum, { value = 0 }) => sum + value, 0);
  return [
    ...(won > 0 ? [bannerOf(`+${grouped(won)}`, 'Phase bonus', 'jackpot', JACKPOT_TICKS)] : []),
    ...all('boss-warning').map(({ name = '' }) => bannerOf('Warning', name, 'bad')),
    ...all('boss-phase').map(({ name = '', value = 0 }) => bannerOf(name, `Phase ${value + 1}`, 'phase', PHASE_TICKS)),
  ];
}

function failureOf(world: World): string {
  const { state, setup } = world;
  if (state.landed) return 'The invaders have landed';
  if (state.objectiveLost) return 'A target was left behind';
  if (state.endedAt >= timeLimitOf(world)) return 'Out of time';
  return setup.players > 1 ? 'All ships lost' : 'Ship lost';
}
