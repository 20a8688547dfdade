import type { EventType, GameEvent } from '../../core/events.js';
import { cos, length, type Point, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { inView, inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { damageShare } from '../../systems/drawing/clips.js';
import { flyingPlayers } from '../../systems/player/ships.js';
import { chainOfExplosions, explosion, ring, spray, within } from './bursts.js';
import { type Effects, Rank } from './effects.js';
import { showJourneyEvent } from './journey-effects.js';
import { showPowerEvent } from './power/power-effects.js';

export const BOSS_DEATH_TICKS = 100;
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
  // These three are only sparks, so they rank as feedback.
  deflect: Rank.signal,
  graze: Rank.signal,
  scrape: Rank.signal,
  destroyed: Rank.feedback,
  score: Rank.feedback,
  hit: Rank.feedback,
  blast: Rank.feedback,
  mend: Rank.feedback,
  gate: Rank.feedback,
};

/** Their `value` is a radius, and their effects spread to several times that. */
const SIZED: EventType[] = ['destroyed', 'part-lost', 'boss-destroyed', 'blast'];

/** These stay where they happened as the view scrolls on. Any other keeps its place in the view. */
const LEFT_BEHIND: EventType[] = ['gate', 'wall', 'scrape', 'destroyed'];

const scrollOf = ({ state: { scroll } }: World): Point => ({ x: scroll?.x ?? 0, y: scroll?.y ?? 0 });

/** Adds the particles that one event calls for. `drawnAt` gives where an entity's sprite is in this frame. */
export function showEvent(all: Effects, world: World, event: GameEvent, drawnAt: (entity: number) => Point): void {
  const { type, x, y, value = 0 } = event;
  if (!inView(world, x, y, -REACH - (SIZED.includes(type) ? 3 * value : 0))) return;
  const effects = all.ranked(RANKS[type] ?? Rank.decoration, LEFT_BEHIND.includes(type) ? undefined : scrollOf(world));
  switch (type) {
    case 'deflect':
    case 'wall':
      spray(effects, event, 2, 4, { sprite: 'fx-spark-cold', life: 10, scale: 0.6 });
      break;
    case 'destroyed':
      explosion(effects, event, value);
      break;
    case 'part-lost':
      explosion(effects, event, value * 1.3);
      spray(effects, event, 6, 5, { sprite: 'fx-debris', life: 70, spin: 0.2, scale: 2, drag: 0.03 });
      break;
    case 'boss-phase':
      if (value > 0) chainOfExplosions(effects, event, 50, 27);
      break;
    case 'boss-destroyed':
      // The entity is gone, so its wreck stays on as an effect until the last blast.
      effects.add({
        sprite: event.name ?? '',
        frame: -1,
        x,
        y,
        vy: 0.2,
        spin: 0.0015,
        life: BOSS_DEATH_TICKS + 8,
        fadeFrom: 0.93,
      });
      chainOfExplosions(effects, event, value, BOSS_DEATH_TICKS);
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
      effects.add({ sprite: 'fx-plasma', x, y, life: 30, scale: 1.5, endScale: 3.4, alpha: 0.8 });
      for (const delay of [0, 9])
        ring(
          effects,
          event,
          length(world.content.stage.field.width, world.content.stage.field.height) * 0.55,
          34,
          delay,
        );
      spray(effects, event, 48, 30, { sprite: 'fx-spark-cold', life: 34, scale: 2.4, endScale: 0.8, drag: 0.05 });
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

/** What goes on without an event, once a tick: engine trails, and smoke from a damaged boss. */
export function showAmbience(all: Effects, world: World): void {
  const effects = all.ranked(Rank.decoration, scrollOf(world));
  const { Position, Player, Command, Boss, Hitbox } = world.components;
  const { tick, flight, heading } = world.state;
  for (const ship of flyingPlayers(world)) {
    const lifting = flight === 'thrust' && Command.y[ship] < 0;
    const flipped = heading === 'right' && Player.facing[ship] < 0;
    const back = lifting && tick % 2 === 0 ? 90 : inwardAngle(world) + (flipped ? 180 : 0);
    const [dx, dy] = [cos(back), sin(back)];
    const nozzle = {
      x: Position.previousX[ship] + dx * 20 + within(-2, 2),
      y: Position.previousY[ship] + dy * 20 + within(-2, 2),
    };
    effects.add({
      sprite: 'fx-trail',
      ...nozzle,
      vx: dx * 3.2,
      vy: dy * 3.2,
      life: 15,
      scale: 1.4,
      endScale: 0.5,
      alpha: 0.8,
      fadeFrom: 0,
    });
  }
  for (const boss of query(world, [Boss])) {
    if (tick % 9 !== 0 || Math.random() > damageShare(world, boss)) continue;
    const radius = Hitbox.radius[boss];
    const wound = {
      x: Position.x[boss] + within(-radius, radius),
      y: Position.y[boss] + within(-radius, radius) * 0.6,
    };
    effects.add({ sprite: 'fx-smoke', ...wound, vy: -0.8, life: 46, scale: 0.7, endScale: 1.8, alpha: 0.7 });
    spray(effects, wound, 2, 4, { sprite: 'fx-spark', life: 16, scale: 0.7 });
  }
}
