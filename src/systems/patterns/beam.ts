import { findActor, markDead } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { cos, distanceToRay, length, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { raycast } from '../../core/raycast.js';
import { RULE_SPRITES, type World } from '../../core/world.js';
import { flyingPlayers } from '../player/ships.js';

const GRAZE_EVERY = 10;

/** Keeps beams on their sources, lights them when their warning ends, and finds the ships that they touch. */
export function beamSystem(world: World): void {
  const { Beam, Position, Look } = world.components;
  const { width, height } = world.content.stage.field;
  for (const beam of query(world, [Beam, Position, Look])) {
    const source = findActor(world, Beam.source[beam]);
    if (source === undefined) {
      markDead(world, beam);
      continue;
    }
    const x = Position.x[source] + Beam.offsetX[beam];
    const y = Position.y[source] + Beam.offsetY[beam];
    Position.x[beam] = x;
    Position.y[beam] = y;
    Beam.warning[beam]--;
    const lit = Beam.warning[beam] <= 0;
    if (Beam.warning[beam] === 0) {
      Look.sprite[beam] = world.tables.sprites.idOf(RULE_SPRITES.beam);
      emitAt(world, 'beam', beam);
    }
    if (lit) Beam.angle[beam] += Beam.turn[beam];
    const angle = Beam.angle[beam];
    const reach = length(width, height);
    Look.rotation[beam] = angle;
    Beam.length[beam] =
      reach * (world.terrain ? Math.min(1, raycast(world.terrain, x, y, cos(angle) * reach, sin(angle) * reach)) : 1);
    if (lit) findContacts(world, beam);
  }
}

function findContacts(world: World, beam: number): void {
  const { Beam, Position, Hitbox } = world.components;
  const { contacts } = world.queues;
  for (const ship of flyingPlayers(world)) {
    const [x, y] = [Position.x[ship] - Position.x[beam], Position.y[ship] - Position.y[beam]];
    const gap = distanceToRay(x, y, Beam.angle[beam], Beam.length[beam]) - Beam.width[beam] / 2 - Hitbox.radius[ship];
    if (gap <= 0) contacts.push({ type: 'touch', ship });
    else if (gap <= world.content.tuning.grazeRadius && Beam.warning[beam] % GRAZE_EVERY === 0)
      contacts.push({ type: 'graze', ship });
  }
}
