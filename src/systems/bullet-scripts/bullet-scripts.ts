import { SCRIPT_ENDED } from '../../components/bullet-scripts.js';
import { detach } from '../../core/attach.js';
import { bulletsOf } from '../../core/bullets.js';
import { markDead } from '../../core/entities.js';
import { query, queryUnordered } from '../../core/query.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { fly } from './flight.js';
import { runScript } from './interpreter.js';
import { createMachine, type Machine } from './machine.js';
import { advanceRamps } from './steering.js';
import { runThreads } from './threads.js';

/** How far beyond the view a script can take its body, and still bring it back. */
export const SCRIPT_MARGIN = 100;

/** Runs the scripts of guns, then of carriers, then of bullets, each oldest first. */
export function bulletScriptSystem(world: World): void {
  if (world.program.instructions.length === 0) return;
  const { Script, Carrier, Position } = world.components;
  const machine = createMachine(world);
  const isDue = steerBodies(machine);
  runThreads(machine);
  for (const carrier of query(world, [Carrier])) {
    if (isDue[carrier]) runScript(machine, carrier, carrier);
    const hasLeft = !inView(world, Position.x[carrier], Position.y[carrier], -SCRIPT_MARGIN);
    if (hasLeft || Script.next[carrier] === SCRIPT_ENDED) markDead(world, carrier);
  }
  const bullets = bulletsOf(world);
  for (let i = 0; i < bullets.length; i++) {
    const bullet = bullets[i];
    if (!isDue[bullet]) continue;
    runScript(machine, bullet, bullet);
    // With nothing left to do it is a plain bullet, and costs no more than one.
    if (Script.next[bullet] === SCRIPT_ENDED && !Script.ramping[bullet]) detach(world, bullet, Script);
  }
}

/** Flies every scripted bullet and carrier, in memory order, and marks the few whose scripts are due to go on. */
function steerBodies(machine: Machine): Uint8Array {
  const { world } = machine;
  const { Script, Steering, Spawn } = world.components;
  const { next, clock, ramping } = Script;
  const { dead, tick: born } = Spawn;
  const { tick } = world.state;
  const bodies = queryUnordered(world, [Script, Steering]);
  const isDue = new Uint8Array(next.length);
  const changing = new Int32Array(bodies.length);
  let count = 0;
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    if (born[body] === tick || dead[body]) continue;
    if (ramping[body] || born[body] === tick - 1) changing[count++] = body;
    if (next[body] === SCRIPT_ENDED ? !ramping[body] : clock[body] <= tick) isDue[body] = 1;
  }
  const steered = changing.subarray(0, count);
  advanceRamps(machine, steered, steered);
  fly(machine, steered);
  return isDue;
}
