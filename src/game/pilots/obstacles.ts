import { hasComponent } from 'bitecs';
import { Not, query } from '../../core/query.js';
import { inView, isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { type SeenBeam, type Sight, Tile } from './sight.js';

export function beamsOnScreen(world: World): SeenBeam[] {
  const { Beam, Position } = world.components;
  return query(world, [Beam])
    .filter((beam) => inView(world, Position.x[beam], Position.y[beam]))
    .map((beam) => ({
      x: Position.x[beam],
      y: Position.y[beam],
      lit: Beam.warning[beam] <= 0,
      angle: Beam.angle[beam],
      turn: Beam.warning[beam] <= 0 ? Beam.turn[beam] : 0,
      width: Beam.width[beam],
      length: Beam.length[beam],
    }));
}

export function barriersOnScreen(world: World): Sight['barriers'] {
  const { Gate, Barrier, Position, Look } = world.components;
  const tileOf = (entity: number): number => {
    if (!hasComponent(world, entity, Gate)) return Tile.breakable;
    if (hasComponent(world, entity, Barrier)) return Tile.shutGate;
    return Look.warnsUntil[entity] > world.state.tick ? Tile.flashingGate : Tile.openGate;
  };
  return [...query(world, [Gate]), ...query(world, [Barrier, Not(Gate)])]
    .filter((entity) => isOnScreen(world, entity))
    .map((entity) => ({ x: Position.x[entity], y: Position.y[entity], tile: tileOf(entity) }));
}
