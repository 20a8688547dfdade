import { approach, clamp, cos, wrapAngle } from '../../core/maths.js';
import { Not, query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { kindOf } from '../../prefabs/enemy.js';

const TILT = 3;
const MOST_TILT = 16;
/** Degrees a tick by which an invader rights itself in its slot. */
const SETTLING = 10;
const FACINGS = { right: 0, down: 90, left: 180 };

/** Spins, turns, flips and tilts sprites to match their motion. What is mounted on an enemy turns with its sprite. */
export function poseSystem(world: World): void {
  const { Look, Enemy, Course, Bearing, Marcher, Player, Velocity } = world.components;
  const { heading, flight } = world.state;
  for (const enemy of query(world, [Enemy, Look])) Look.rotation[enemy] += Look.spin[enemy];
  for (const enemy of query(world, [Course, Enemy, Look])) face(world, enemy, Course.angle[enemy]);
  for (const enemy of query(world, [Bearing, Enemy, Look])) face(world, enemy, Bearing.angle[enemy]);
  for (const member of query(world, [Marcher, Look, Not(Bearing)])) {
    if (Look.spin[member] === 0) Look.rotation[member] = approach(Look.rotation[member], 0, SETTLING);
  }
  for (const ship of query(world, [Player, Look, Velocity])) {
    const lean = flight === 'thrust' ? Velocity.x[ship] : Velocity.y[ship] * Player.facing[ship];
    const tilt = heading === 'up' ? 0 : clamp(lean * TILT, -MOST_TILT, MOST_TILT);
    Look.flipX[ship] = Number(heading === 'right' && Player.facing[ship] < 0);
    Look.rotation[ship] += (tilt - Look.rotation[ship]) / 4;
  }
}

function face(world: World, enemy: number, angle: number): void {
  const { Look } = world.components;
  const { faces } = kindOf(world, enemy);
  if (!faces) return;
  // A side view flips rather than fly upside down.
  const flipped = faces === 'left' ? cos(angle) > 0 : faces === 'right' && cos(angle) < 0;
  Look.flipX[enemy] = Number(flipped);
  Look.rotation[enemy] = wrapAngle(angle - FACINGS[faces] + (flipped ? 180 : 0));
}
