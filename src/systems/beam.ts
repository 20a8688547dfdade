import { isDead, living, markDead } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import { cos, distanceToRay, length, sin } from '../core/maths.js';
import { raycast } from '../core/raycast.js';
import { flyingPlayers } from '../core/space.js';
import { RULE_SPRITES, type World } from '../core/world.js';
import { hitPlayer, isVulnerable } from './shared/player-damage.js';
import { graze } from './shared/scoring.js';

const GRAZE_EVERY = 10;

/** Keeps beams on their sources, lights them when their warning ends, and burns what they touch. */
export function beamSystem(world: World): void {
  const { Beam, Position, Look } = world.components;
  const { width, height } = world.content.stage.field;
  for (const beam of living(world, Beam)) {
    const source = world.actors.get(Beam.source[beam]);
    if (source === undefined || isDead(world, source)) {
      markDead(world, beam);
      continue;
    }
    const x = Position.x[source] + Beam.offsetX[beam];
    const y = Position.y[source] + Beam.offsetY[beam];
    Position.x[beam] = x;
    Position.y[beam] = y;
    const lit = --Beam.warning[beam] <= 0;
    if (Beam.warning[beam] === 0) {
      Look.sprite[beam] = world.tables.sprites.idOf(RULE_SPRITES.beam);
      emitAt(world, 'beam', beam);
    }
    if (lit) Beam.angle[beam] += Beam.turn[beam];
    const angle = Beam.angle[beam];
    const reach = length(width, height);
    Look.rotation[beam] = angle;
    Beam.length[beam] =
      reach * (world.map ? Math.min(1, raycast(world.map, x, y, cos(angle) * reach, sin(angle) * reach)) : 1);
    if (lit) burn(world, beam);
  }
}

function burn(world: World, beam: number): void {
  const { Beam, Position, Hitbox } = world.components;
  for (const ship of flyingPlayers(world)) {
    if (!isVulnerable(world, ship)) continue;
    const [x, y] = [Position.x[ship] - Position.x[beam], Position.y[ship] - Position.y[beam]];
    const gap = distanceToRay(x, y, Beam.angle[beam], Beam.length[beam]) - Beam.width[beam] / 2 - Hitbox.radius[ship];
    if (gap <= 0) hitPlayer(world, ship);
    else if (gap <= world.content.tuning.grazeRadius && Beam.warning[beam] % GRAZE_EVERY === 0) graze(world, ship);
  }
}
