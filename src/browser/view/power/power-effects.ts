import type { GameEvent } from '../../../core/events.js';
import { cos, type Point, RADIANS_PER_DEGREE, sin } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import { allShips } from '../../../systems/player/ships.js';
import { anyAngle, popUp, spray } from '../bursts.js';
import type { EffectSink } from '../effects.js';

const MUZZLE = 32;

/** The effects of players' weapons, and of what they earn. */
export function showPowerEvent(
  effects: EffectSink,
  world: World,
  event: GameEvent,
  drawnAt: (entity: number) => Point,
): void {
  const { type, x, y, value = 0 } = event;
  switch (type) {
    case 'shot': {
      const ship = allShips(world)[event.player ?? 0];
      const muzzle = { x: cos(value) * MUZZLE, y: sin(value) * MUZZLE, rotation: value * RADIANS_PER_DEGREE };
      effects.add({ sprite: 'fx-muzzle', ...muzzle, life: 5, anchor: () => drawnAt(ship) });
      break;
    }
    case 'hit':
      effects.add({ sprite: 'fx-impact', x, y, life: 8, rotation: anyAngle() });
      spray(effects, event, 1, 7, { sprite: 'fx-spark', life: 11, scale: 0.7 });
      break;
    case 'blast':
      effects.add({ sprite: 'fx-plasma', x, y, life: 20, scale: value / 40, alpha: 0.6, rotation: anyAngle() });
      break;
    case 'score':
      if (value > 0) popUp(effects, event, value, value >= 1000 ? 1.25 : 0.85);
      break;
    case 'chain':
      popUp(effects, { x, y: y - 44 }, value, 1.6, true);
      break;
    case 'bullet-cleared':
      effects.add({ sprite: 'fx-twinkle', x, y, life: 22, vy: -0.6, endScale: 0.3 });
      break;
  }
}
