import type { GameEvent } from '../../core/events.js';
import type { Point } from '../../core/maths.js';
import { anyAngle, ring, spray } from './bursts.js';
import type { EffectSink } from './effects.js';

/** The effects of gates, walls, shifts, and bosses that outlast the player. */
export function showJourneyEvent(effects: EffectSink, event: GameEvent): void {
  const { type, x, y, value } = event;
  switch (type) {
    case 'gate':
      if (value === 1) {
        effects.add({ sprite: 'fx-glow', x, y, life: 16, scale: 0.8, alpha: 0.7, fadeFrom: 0 });
        spray(effects, event, 3, 2.5, { sprite: 'fx-twinkle', life: 22, endScale: 0.3 });
      } else {
        closingRing(effects, event, 0.6, 10);
        spray(effects, event, 3, 5, { sprite: 'fx-spark', life: 12, delay: 6, scale: 0.7 });
      }
      break;
    case 'scrape':
      effects.add({ sprite: 'fx-impact', x, y, life: 8, scale: 1.3, rotation: anyAngle() });
      spray(effects, event, 6, 8, { sprite: 'fx-spark', life: 16, endScale: 0.4 });
      break;
    case 'boss-leaves':
      for (const delay of [0, 8]) closingRing(effects, event, 1.5, 22, delay);
      break;
    case 'phase-timeout':
      // It fizzles, where a phase that is beaten blows up.
      closingRing(effects, event, 1.8, 26);
      spray(effects, event, 6, 3, { sprite: 'fx-smoke', life: 44, endScale: 2, alpha: 0.7 });
      break;
    case 'shift':
      closingRing(effects, event, 1.1, 14);
      ring(effects, event, 48, 16, 12);
      spray(effects, event, 8, 6, { sprite: 'fx-spark-cold', life: 18, delay: 12 });
      break;
  }
}

function closingRing(effects: EffectSink, { x, y }: Point, scale: number, life: number, delay = 0): void {
  effects.add({ sprite: 'fx-ring', x, y, life, delay, scale, endScale: scale * 0.2, alpha: 0.85 });
}
