import type { GameEvent } from '../../../core/events.js';
import type { Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import { allShips } from '../../../systems/player/ships.js';
import { multiplierOf } from '../../../systems/scoring/score.js';
import type { EffectSink } from '../effects.js';
import { explosion } from '../explosions.js';
import { showBlast, showHit, showMuzzle, showWingmanShot } from './gunfire.js';
import { Heat, styleFor } from './numerals.js';
import { caption, popUp } from './pop-ups.js';
import { showBonus, showCleared, showSecret, showTaken, starburst } from './rewards.js';
import { countStreak } from './streak.js';
import { admit } from './throttle.js';

/** The effects of players' weapons, and of what they earn. */
export function showPowerEvent(
  effects: EffectSink,
  world: World,
  event: GameEvent,
  drawnAt: (entity: number) => Point,
): void {
  const { type, x, y, value = 0 } = event;
  const { reducedFlashing, reducedMotion } = effects.showing;
  const ship = allShips(world)[event.player ?? 0];
  const anchor = (): Point => drawnAt(ship);
  switch (type) {
    case 'shot':
      showMuzzle(effects, world, ship, value, anchor);
      break;
    case 'wingman-shot':
      showWingmanShot(effects, event);
      break;
    case 'hit':
      showHit(effects, world, event);
      break;
    case 'blast':
      showBlast(effects, world, event);
      break;
    case 'wingman':
      effects.add({ sprite: 'fx-lock', x: 0, y: 0, anchor, life: 26, scale: reducedMotion ? 2 : 4.5, endScale: 2 });
      break;
    case 'wingman-lost': {
      const tumble = reducedMotion ? {} : { vy: 2, spin: 0.3 };
      const { wingmen } = world.tables.ships.kinds[world.components.Player.ship[ship]];
      explosion(effects, event, 10);
      if (wingmen) effects.add({ sprite: wingmen.sprite, frame: 0, x, y, life: 44, endScale: 0.5, ...tumble });
      break;
    }
    case 'block':
      if (admit(world, event, { ticks: reducedFlashing ? 20 : 4, apart: 24, most: 4 }))
        effects.add({ sprite: 'fx-block', x, y, life: 14, scale: 0.7, endScale: 1, additive: true });
      break;
    case 'bullet-cleared':
      showCleared(effects, world, event);
      break;
    case 'stardust':
      countStreak(world, ship, value);
      showTaken(effects, world, event, anchor);
      break;
    case 'overdrive-end':
      starburst(effects, event, 80, 8);
      break;
    case 'score':
      if (value > 0) popUp(effects, world, { x, y: y - 14 }, value, styleFor(world, ship));
      break;
    case 'chain':
      caption(effects, world, { x, y: y - 64 }, `x${multiplierOf(world, ship)}`, { heat: Heat.warm, scale: 1.2 });
      break;
    case 'phase-bonus':
      showBonus(effects, world, event);
      break;
    case 'secret':
      showSecret(effects, world, { x, y: y + 24 });
      break;
  }
}
