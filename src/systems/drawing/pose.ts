import { clamp, cos, wrapAngle } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';

const TILT = 3;
const MOST_TILT = 16;

/** Spins, turns, flips and tilts sprites to match their motion. No outcome depends on it. */
export function poseSystem(world: World): void {
  const { Look, Enemy, Course, Player, Velocity } = world.components;
  for (const enemy of query(world, [Enemy, Look])) Look.rotation[enemy] += Look.spin[enemy];
  for (const enemy of query(world, [Enemy, Look, Course])) {
    const { faces } = kindOf(world, enemy);
    if (!faces) continue;
    const angle = Course.angle[enemy];
    // A side view flips rather than fly upside down.
    const flipped = faces === 'left' && cos(angle) > 0;
    Look.flipX[enemy] = Number(flipped);
    Look.rotation[enemy] = wrapAngle(angle - (faces === 'down' ? 90 : flipped ? 0 : 180));
  }
  if (world.state.heading === 'up') return;
  for (const ship of query(world, [Player, Look, Velocity])) {
    const lean = world.state.flight === 'thrust' ? Velocity.x[ship] : Velocity.y[ship] * Player.facing[ship];
    Look.flipX[ship] = Number(Player.facing[ship] < 0);
    Look.rotation[ship] += (clamp(lean * TILT, -MOST_TILT, MOST_TILT) - Look.rotation[ship]) / 4;
  }
}
