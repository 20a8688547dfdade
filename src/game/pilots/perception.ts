import { hasComponent } from 'bitecs';
import { Side } from '../../components/values.js';
import type { Point } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { inView, isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { foes } from '../../systems/combat/foes.js';
import { isGuarded } from '../../systems/combat/guard.js';
import { BODY_SHARE } from '../../systems/combat/ramming.js';
import { flyingPlayers } from '../../systems/player/ships.js';

export interface Seen extends Point {
  vx: number;
  vy: number;
  radius: number;
}

export interface SeenBeam extends Point {
  angle: number;
  turn: number;
  width: number;
  length: number;
  lit: boolean;
}

/** What is on the screen in one tick: places and motion, never plans. Objectives show on the minimap. */
export interface Sight {
  tick: number;
  threats: Seen[];
  beams: SeenBeam[];
  targets: Seen[];
  prizes: Seen[];
  objectives: Seen[];
  /** The first player still flying, whom the others follow over a map. */
  leader?: Seen & { player: number };
}

export function look(world: World): Sight {
  const { Position, Hitbox, Owner, Bullet, Beam, Pickup, Objective, Downed, Armour } = world.components;
  const see = (entity: number, share = 1): Seen => ({
    x: Position.x[entity],
    y: Position.y[entity],
    vx: Position.x[entity] - Position.previousX[entity],
    vy: Position.y[entity] - Position.previousY[entity],
    radius: Hitbox.radius[entity] * share,
  });
  const shows = (entity: number): boolean => isOnScreen(world, entity);
  const enemies = foes(world).filter(shows);
  const bullets = query(world, [Bullet, Position, Hitbox, Owner]).filter(
    (bullet) => Owner.side[bullet] === Side.enemies && shows(bullet),
  );
  const bodies = enemies.filter((enemy) => kindOf(world, enemy).role !== 'harmless');
  const beams = query(world, [Beam]).filter((beam) => inView(world, Position.x[beam], Position.y[beam]));
  const leader = flyingPlayers(world).at(0);
  const isShut = (enemy: number): boolean => hasComponent(world, enemy, Armour) && isGuarded(world, enemy);
  return {
    tick: world.state.tick,
    threats: [...bullets.map((bullet) => see(bullet)), ...bodies.map((enemy) => see(enemy, BODY_SHARE))],
    beams: beams.map((beam) => {
      const lit = Beam.warning[beam] <= 0;
      const { x, y } = see(beam);
      return {
        x,
        y,
        lit,
        angle: Beam.angle[beam],
        turn: lit ? Beam.turn[beam] : 0,
        width: Beam.width[beam],
        length: Beam.length[beam],
      };
    }),
    targets: enemies.filter((enemy) => !isShut(enemy)).map((enemy) => see(enemy)),
    prizes: [...query(world, [Pickup]), ...query(world, [Downed])].filter(shows).map((prize) => see(prize)),
    objectives: query(world, [Objective]).map((objective) => see(objective)),
    leader: leader === undefined ? undefined : { ...see(leader), player: Owner.player[leader] },
  };
}

/** Where something seen will be, if it keeps going. */
export function ahead(seen: Seen, ticks: number): Point {
  return { x: seen.x + seen.vx * ticks, y: seen.y + seen.vy * ticks };
}

/** The same sight, with every threat taken to move `faster` and `aside`, each a share of its true speed. */
export function misread(sight: Sight, faster: number, aside: number): Sight {
  const threats = sight.threats.map((seen) => ({
    ...seen,
    vx: seen.vx * (1 + faster) - seen.vy * aside,
    vy: seen.vy * (1 + faster) + seen.vx * aside,
  }));
  return { ...sight, threats };
}
