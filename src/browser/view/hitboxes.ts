import type { Graphics } from 'pixi.js';
import { Side } from '../../components/values.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';

const COLOURS = { [Side.players]: 0x00ff00, [Side.enemies]: 0xffff00 };

/** The outlines that `?debug` shows. */
export function drawHitboxes(world: World, graphics: Graphics): void {
  const { Position, Hitbox, Owner } = world.components;
  const bodies = query(world, [Position, Hitbox, Owner]);
  graphics.clear();
  for (const side of Object.values(Side)) {
    for (const body of bodies) {
      if (Owner.side[body] === side) graphics.circle(Position.x[body], Position.y[body], Hitbox.radius[body]);
    }
    graphics.stroke({ color: COLOURS[side], width: 1.5 });
  }
}
