import type { EventType, GameEvent } from '../../core/events.js';
import { length, type Point } from '../../core/maths.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { ring, spray } from './bursts.js';
import { BOSS_DEATH_TICKS, bossDeath, nova, phaseEnd } from './climaxes.js';
import { underFliers } from './effect.js';
import { type Effects, Rank } from './effects.js';
import { chainOfExplosions, crater, explosion, fuelFireball } from './explosions.js';
import { type Foothold, footholdAt } from './footholds.js';
import { showJourneyEvent } from './journey-effects.js';
import { showPowerEvent } from './power/power-effects.js';
import { shatter } from './shattering.js';
import { DANGER_RADIUS } from './warnings.js';

export { BOSS_DEATH_TICKS };

const SHIP_DEATH_TICKS = 45;
/** How far the sparks and rings of a small event fly. */
const REACH = 120;

/** Any other event is decoration. */
const RANKS: Partial<Record<EventType, number>> = {
  'boss-destroyed': Rank.climax,
  'player-down': Rank.climax,
  nova: Rank.climax,
  'boss-phase': Rank.signal,
  'part-lost': Rank.signal,
  'player-hit': Rank.signal,
  revive: Rank.signal,
  pickup: Rank.signal,
  'nova-ready': Rank.signal,
  chain: Rank.signal,
  warp: Rank.signal,
  shift: Rank.signal,
  'boss-leaves': Rank.signal,
  'phase-timeout': Rank.signal,
  'phase-bonus': Rank.signal,
  secret: Rank.signal,
  wingman: Rank.signal,
  'wingman-lost': Rank.signal,
  // These three are only sparks, so they rank as feedback.
  deflect: Rank.signal,
  graze: Rank.signal,
  scrape: Rank.signal,
  explosion: Rank.signal,
  'hug-warning': Rank.signal,
  destroyed: Rank.feedback,
  score: Rank.feedback,
  hit: Rank.feedback,
  blast: Rank.feedback,
  block: Rank.feedback,
  mend: Rank.feedback,
  gate: Rank.feedback,
};

/** Their `value` is a radius, and their effects spread to several times that. */
const SIZED: EventType[] = ['destroyed', 'part-lost', 'boss-destroyed', 'blast', 'explosion'];

/** These stay where they happened as the view scrolls on, as do blasts on the ground. Others keep up with the view. */
const LEFT_BEHIND: EventType[] = ['gate', 'wall', 'scrape'];

const scrollOf = ({ state: { scroll } }: World): Point => ({ x: scroll?.x ?? 0, y: scroll?.y ?? 0 });

/** Adds the particles that one event calls for. `drawnAt` gives where an entity's sprite is in this frame. */
export function showEvent(
  all: Effects,
  world: World,
  event: GameEvent,
  drawnAt: (entity: number) => Point,
  footholds: readonly Foothold[] = [],
): void {
  const { type, x, y, value = 0 } = event;
  if (!inView(world, x, y, -REACH - (SIZED.includes(type) ? 3 * value : 0))) return;
  const foothold = SIZED.includes(type) ? footholdAt(footholds, event) : undefined;
  const staysBehind = foothold !== undefined || LEFT_BEHIND.includes(type);
  const effects = all.ranked(RANKS[type] ?? Rank.decoration, staysBehind ? undefined : scrollOf(world));
  switch (type) {
    case 'deflect':
    case 'wall':
      spray(effects, event, 2, 4, { sprite: 'fx-spark-cold', life: 10, scale: 0.6 });
      break;
    case 'destroyed':
      if (foothold?.scars) crater(effects, event, value);
      (event.name === 'ice' ? shatter : explosion)(foothold ? underFliers(effects) : effects, event, value);
      break;
    case 'part-lost':
      (event.name === 'ice' ? shatter : explosion)(effects, event, value * 1.3);
      spray(effects, event, 6, 5, { sprite: 'fx-debris', life: 70, spin: 0.2, scale: 2, drag: 0.03 });
      break;
    case 'explosion':
      fuelFireball(effects, event, value);
      break;
    case 'boss-phase':
      if (value > 0) phaseEnd(effects, event, !world.events.some((other) => other.type === 'phase-timeout'));
      break;
    case 'boss-destroyed':
      bossDeath(effects, event);
      break;
    case 'hug-warning':
      effects.add({ sprite: 'fx-danger', x, y, life: 30, scale: 1, endScale: 30 / DANGER_RADIUS });
      break;
    case 'graze':
      spray(effects, event, 3, 7, { sprite: 'fx-spark-cold', life: 14 });
      break;
    case 'player-hit':
      explosion(effects, event, 20);
      break;
    case 'player-down':
      chainOfExplosions(effects, event, 30, SHIP_DEATH_TICKS);
      break;
    case 'nova':
      nova(effects, event, length(world.content.stage.field.width, world.content.stage.field.height));
      break;
    case 'pickup':
    case 'revive':
    case 'nova-ready':
      ring(effects, event, 52, 18);
      spray(effects, event, 7, 4.5, { sprite: 'fx-twinkle', life: 24, endScale: 0.3 });
      break;
    case 'warp':
      effects.add({ sprite: 'fx-plasma', x, y, life: 16, scale: 0.8 });
      break;
    case 'mend':
      effects.add({ sprite: 'fx-twinkle', x, y, life: 26, vy: -0.8, scale: 1.2 });
      break;
    default:
      showPowerEvent(effects, world, event, drawnAt);
      showJourneyEvent(effects, event);
  }
}
