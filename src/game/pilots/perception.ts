import { hasComponent } from 'bitecs';
import { Not, query } from '../../core/query.js';
import { inView, isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { isGuarded } from '../../systems/combat/guard.js';
import { BODY_SHARE } from '../../systems/combat/ramming.js';
import { flyingPlayers } from '../../systems/player/ships.js';
import { enemiesOnScreen, shotsOnScreen } from '../on-screen.js';
import type { Glances } from './glances.js';
import { driftOf, type Seen, type Tracker } from './motion.js';
import { type SeenBeam, type Sight, Tile } from './sight.js';

export function look(world: World, tracker: Tracker, glances: Glances): Sight {
  const { Position, Hitbox, Spawn, Owner, Pickup, Objective, Downed, Armour, Leaving, Grounded } = world.components;
  const { tick, camera } = world.state;
  const drift = driftOf(world);
  tracker.nextLook();
  const see = (entity: number, share = 1): Seen => {
    const [x, y] = [Position.x[entity], Position.y[entity]];
    const [vx, vy] = [x - Position.previousX[entity] - drift.x, y - Position.previousY[entity] - drift.y];
    const { turn, gain } = tracker.follow(Spawn.order[entity], vx, vy);
    return { x, y, vx, vy, radius: Hitbox.radius[entity] * share, turn, gain };
  };
  const seeAll = (entities: readonly number[], share = 1): Seen[] => entities.map((entity) => see(entity, share));
  const isShown = (entity: number): boolean => isOnScreen(world, entity);
  const hurts = (enemy: number): boolean =>
    kindOf(world, enemy).role !== 'harmless' && !hasComponent(world, enemy, Grounded);
  const isShotproof = (enemy: number): boolean => glances.isShotproof(world, enemy);
  const isShut = (enemy: number): boolean => hasComponent(world, enemy, Armour) && isGuarded(world, enemy);
  const stands = (enemy: number): boolean =>
    Position.x[enemy] === Position.previousX[enemy] && Position.y[enemy] === Position.previousY[enemy];

  const enemies = enemiesOnScreen(world);
  const open = enemies.filter((enemy) => !isShotproof(enemy) && !hasComponent(world, enemy, Leaving));
  const objectives = query(world, [Objective]);
  const hasMinimap = world.map?.scrolls === false;
  const leader = flyingPlayers(world).at(0);
  return {
    tick,
    view: { x: camera.x, y: camera.y, ...world.content.stage.field },
    drift,
    threats: [...seeAll(shotsOnScreen(world)), ...seeAll(enemies.filter(hurts), BODY_SHARE)],
    beams: beamsOnScreen(world),
    targets: seeAll(open.filter((enemy) => !isShut(enemy))),
    emplacements: seeAll(open.filter(stands)),
    shotproof: seeAll(enemies.filter(isShotproof)),
    prizes: seeAll([...query(world, [Pickup]), ...query(world, [Downed])].filter(isShown)),
    objectives: seeAll(hasMinimap ? objectives : objectives.filter(isShown)),
    objectivesLeft: objectives.length,
    barriers: barriersOnScreen(world),
    leader: leader === undefined ? undefined : { ...see(leader), player: Owner.player[leader] },
  };
}

function beamsOnScreen(world: World): SeenBeam[] {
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

function barriersOnScreen(world: World): Sight['barriers'] {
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
