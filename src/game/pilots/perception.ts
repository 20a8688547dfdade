import { hasComponent } from 'bitecs';
import type { Point } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';
import { isGuarded } from '../../systems/combat/guard.js';
import { BODY_SHARE } from '../../systems/combat/ramming.js';
import { flyingPlayers } from '../../systems/player/ships.js';
import { enemiesOnScreen, shotsOnScreen } from '../on-screen.js';
import { hasMinimap } from './chart.js';
import { Glances } from './glances.js';
import { driftOf, type Seen } from './motion.js';
import { barriersOnScreen, beamsOnScreen } from './obstacles.js';
import type { Sight } from './sight.js';
import type { Skill } from './skills.js';
import { Tracker } from './tracker.js';
import { Trails } from './trails.js';

/** One pilot's eyes, with what it has learnt by watching. */
export class Eyes {
  private readonly glances = new Glances();
  private readonly tracker: Tracker;
  private readonly trails?: Trails;

  constructor({ thinksEvery, followsTrails }: Skill) {
    this.tracker = new Tracker(thinksEvery);
    if (followsTrails) this.trails = new Trails(thinksEvery);
  }

  /** Call it each tick. */
  watch(world: World): void {
    this.glances.watch(world);
  }

  /** Call it once for each thought. */
  look(world: World): Sight {
    const { Position, Owner, Pickup, Objective, Downed, Armour, Leaving, Grounded } = world.components;
    const { tick, camera } = world.state;
    const drift = driftOf(world);
    this.tracker.nextLook();
    this.trails?.nextLook(tick);
    const see = (entity: number): Seen => this.see(world, entity, drift);
    const isShown = (entity: number): boolean => isOnScreen(world, entity);
    const hurts = (enemy: number): boolean =>
      kindOf(world, enemy).role !== 'harmless' && !hasComponent(world, enemy, Grounded);
    const isShotproof = (enemy: number): boolean => this.glances.isShotproof(world, enemy);
    const isMark = (enemy: number): boolean => !isShotproof(enemy) && !hasComponent(world, enemy, Leaving);
    const isShut = (enemy: number): boolean => hasComponent(world, enemy, Armour) && isGuarded(world, enemy);
    const stands = (enemy: number): boolean =>
      Position.x[enemy] === Position.previousX[enemy] && Position.y[enemy] === Position.previousY[enemy];

    const enemies = enemiesOnScreen(world);
    const seenEnemies = enemies.map((enemy) => ({ ...see(enemy), trail: this.trailOf(world, enemy) }));
    const those = (test: (enemy: number) => boolean): Seen[] => seenEnemies.filter((_, i) => test(enemies[i]));
    const bodies = those(hurts).map((seen) => ({ ...seen, radius: seen.radius * BODY_SHARE }));
    const objectives = query(world, [Objective]);
    const leader = flyingPlayers(world).at(0);
    return {
      tick,
      view: { x: camera.x, y: camera.y, ...world.content.stage.field },
      drift,
      threats: [...shotsOnScreen(world).map(see), ...bodies],
      beams: beamsOnScreen(world),
      targets: those((enemy) => isMark(enemy) && !isShut(enemy)),
      emplacements: those((enemy) => isMark(enemy) && stands(enemy)),
      shotproof: those(isShotproof),
      prizes: [...query(world, [Pickup]), ...query(world, [Downed]), ...query(world, [world.components.Goal])]
        .filter(isShown)
        .map(see),
      objectives: objectives.filter((objective) => hasMinimap(world.map) || isShown(objective)).map(see),
      objectivesLeft: objectives.length,
      barriers: barriersOnScreen(world),
      leader: leader === undefined ? undefined : { ...see(leader), player: Owner.player[leader] },
    };
  }

  private see(world: World, entity: number, drift: Point): Seen {
    const { Position, Hitbox, Spawn } = world.components;
    const [x, y] = [Position.x[entity], Position.y[entity]];
    const [vx, vy] = [x - Position.previousX[entity] - drift.x, y - Position.previousY[entity] - drift.y];
    const { turn, gain } = this.tracker.follow(Spawn.order[entity], vx, vy);
    return { x, y, vx, vy, radius: Hitbox.radius[entity], turn, gain, trail: undefined };
  }

  private trailOf(world: World, enemy: number): Point[] | undefined {
    const { Position, Spawn, Look } = world.components;
    const origin = world.state.scroll ? world.state.camera : { x: 0, y: 0 };
    const place = { x: Position.x[enemy] - origin.x, y: Position.y[enemy] - origin.y };
    return this.trails?.follow(Spawn.order[enemy], Look.sprite[enemy], place);
  }
}
