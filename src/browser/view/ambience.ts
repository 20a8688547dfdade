import { cos, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { damageShare } from '../../systems/drawing/clips.js';
import { flyingPlayers } from '../../systems/player/ships.js';
import { spray, within } from './bursts.js';
import { type Effects, Rank } from './effects.js';

/** What goes on without an event, once a tick: engine trails, and smoke from a damaged boss. */
export function showAmbience(all: Effects, world: World): void {
  const effects = all.ranked(Rank.decoration, world.state.scroll ?? undefined);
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
      additive: true,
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
