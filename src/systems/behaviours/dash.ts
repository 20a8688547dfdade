import { detach } from '../../core/attach.js';
import { ageOf } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { approach, turnTowards } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { angleBetween } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { nearestPlayer } from '../player/ships.js';

/** Its aim is fixed this long before it goes, so that a sidestep works. */
const COMMITTED_TICKS = 16;

/** Stops, warns while it takes aim, then charges in a straight line. */
export function dashSystem(world: World): void {
  const { Dash, Course, Look, Zigzag } = world.components;
  for (const enemy of query(world, [Dash, Course, Look])) {
    const warned = ageOf(world, enemy) - Dash.after[enemy];
    if (warned < 0) continue;
    const left = Dash.warning[enemy] - warned;
    if (warned === 0) {
      detach(world, enemy, Zigzag);
      Look.warnsUntil[enemy] = world.state.tick + left;
      emitAt(world, 'dive', enemy);
    }
    const prey = left > COMMITTED_TICKS ? nearestPlayer(world, enemy) : undefined;
    if (prey !== undefined) Course.angle[enemy] = turnTowards(Course.angle[enemy], angleBetween(world, enemy, prey), 6);
    Course.throttle[enemy] = approach(Course.throttle[enemy], left > 0 ? 0 : Dash.boost[enemy], 0.15);
  }
}
