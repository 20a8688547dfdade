import { hasComponent } from 'bitecs';
import { wingmenOf } from '../../../prefabs/wingman.js';
import type { Painter } from './painter.js';

const TETHER_ART_LENGTH = 64;

/** Under focus, a tether joins each trailing wingman to the one ahead. */
export function drawLocks(painter: Painter, ship: number): void {
  const { world } = painter;
  const { Trailing, Player } = world.components;
  const focus = Player.focus[ship];
  if (focus === 0) return;
  let ahead = painter.drawnAt(ship);
  for (const wingman of wingmenOf(world, ship)) {
    if (!hasComponent(world, wingman, Trailing)) continue;
    const at = painter.drawnAt(wingman);
    const [dx, dy] = [ahead.x - at.x, ahead.y - at.y];
    painter.stamp('fx-ray', {
      x: at.x + dx / 2,
      y: at.y + dy / 2,
      rotation: Math.atan2(dy, dx),
      scaleX: Math.hypot(dx, dy) / TETHER_ART_LENGTH,
      scaleY: 0.2,
      alpha: focus * 0.8,
    });
    ahead = at;
  }
}
