import { length, type Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';
import { enemiesOnScreen } from '../on-screen.js';
import { best } from './best.js';

/** After this many ticks it tries again, since a shield may have fallen. */
const MEMORY_TICKS = 300;
/** A spark shows at the middle of the shot, so up to this far outside what it struck. */
const SPARK_REACH = 16;

/** Nothing marks an enemy that shots glance off. A pilot learns it from the sparks, and knows its like by their sprite. */
export class Glances {
  private readonly sparkedAt = new Map<number, number>();

  /** Call it each tick. */
  watch(world: World): void {
    const { Look, Health } = world.components;
    for (const event of world.events) {
      if (event.type !== 'deflect') continue;
      const near = enemiesOnScreen(world).filter((enemy) => gapTo(world, enemy, event) < SPARK_REACH);
      // Shut armour, or a boss between phases, explains a spark and says nothing about later.
      if (near.some((enemy) => Health.guardedUntil[enemy] > event.tick)) continue;
      const struck = best(near, (enemy) => gapTo(world, enemy, event));
      if (struck !== undefined) this.sparkedAt.set(Look.sprite[struck], event.tick);
    }
  }

  /** One that has flashed with a hit since the last spark can be hurt after all. */
  isShotproof(world: World, enemy: number): boolean {
    const { Look, Health } = world.components;
    const sparkedAt = this.sparkedAt.get(Look.sprite[enemy]) ?? -Infinity;
    return world.state.tick - sparkedAt < MEMORY_TICKS && Health.hurtAt[enemy] < sparkedAt;
  }
}

function gapTo(world: World, enemy: number, { x, y }: Point): number {
  const { Position, Hitbox } = world.components;
  return length(Position.x[enemy] - x, Position.y[enemy] - y) - Hitbox.radius[enemy];
}
