import type { EventType, GameEvent } from '../../core/events.js';
import { clamp } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { shipOf } from '../../systems/player/ships.js';
import { RECIPES, SCORES } from '../audio/library.js';
import { speedOfDegree } from '../audio/synth/key.js';
import { atLevel } from '../audio/synth/levels.js';
import { musicOf } from './music.js';

type Effect = [name: string, pitch?: number];

/** Each sound of a kill, from the radius at which it is heard unchanged. */
const KILLS = [
  { from: 28, effect: 'explosion-large' },
  { from: 20, effect: 'explosion-medium' },
  { from: 0, effect: 'explosion-small' },
];
const DEEPER_PER_PIXEL = 0.008;
const DEEPER_PER_LEVEL = 0.07;
/** The radius of blast for which `explosion` is written. */
const FUEL_RADIUS = 90;

/** The chime climbs two octaves, by this many notes each time that the streak doubles. */
const CHIME_TOP = 10;
const NOTES_PER_DOUBLING = 1.75;
const CHIME_RUN = 6;

const RENAMED: Partial<Record<EventType, string>> = {
  'boss-destroyed': 'explosion-boss',
  failed: 'mission-failed',
  hint: 'notice',
};

/** The first two always come with an event that has a sound. The others have theirs when their words show. */
const SILENT: EventType[] = ['score', 'bullet-cleared', 'cleared', 'radio'];

/** The effect that an event plays, and its pitch. Most are named after the event. */
export function soundOf(world: World, { type, tick, player, name = '', value = 0 }: GameEvent): Effect | undefined {
  if (SILENT.includes(type)) return undefined;
  switch (type) {
    case 'shot': {
      const shot = ownOr(`shot-${name}`, 'shot-basic');
      const effect = ownOr(atLevel(shot, levelOf(world, player)), shot);
      return RECIPES[effect].held ? [effect, inKey(world, 0)] : [effect];
    }
    case 'hit':
    case 'blast':
      return [ownOr(`${type}-${name}`, type), 1 - (levelOf(world, player) - 1) * DEEPER_PER_LEVEL];
    case 'wingman-shot':
      return [ownOr(`${type}-${name}`, type)];
    case 'pickup':
      return [`pickup-${world.content.pickups[name].effect}`];
    case 'destroyed': {
      const { from, effect } = KILLS.find((kill) => value >= kill.from) ?? KILLS[0];
      return [effect, Math.max(0.75, 1 - (value - from) * DEEPER_PER_PIXEL)];
    }
    case 'explosion':
      return [type, clamp((FUEL_RADIUS / value) ** 0.3, 0.75, 1.2)];
    case 'stardust':
      // It is written an octave above its lowest note, so that no note is stretched far.
      return [type, inKey(world, chimeDegree(value, tick)) / 2];
    case 'chain':
      return [type, 0.85 + value * 0.075];
    case 'gate':
      return [type, value === 1 ? 1.2 : 0.85];
    case 'march':
      return [type, 1 + value * 0.5];
    default:
      return [RENAMED[type] ?? type];
  }
}

/** A weapon or a ship need not have a sound of its own. */
const ownOr = (own: string, common: string): string => (Object.hasOwn(RECIPES, own) ? own : common);

const inKey = (world: World, degree: number): number => speedOfDegree(SCORES[musicOf(world).track].key, degree);

function levelOf(world: World, player: number | undefined): number {
  const ship = player === undefined ? undefined : shipOf(world, player);
  return ship === undefined ? 1 : world.components.Player.level[ship];
}

/** Past the top it runs up the last octave again and again, since one high note repeated would grate. */
function chimeDegree(streak: number, tick: number): number {
  const degree = Math.floor(NOTES_PER_DOUBLING * Math.log2(Math.max(1, streak)));
  if (degree <= CHIME_TOP) return degree;
  return CHIME_TOP - CHIME_RUN + 1 + (Math.floor(tick / RECIPES.stardust.gap) % CHIME_RUN);
}
