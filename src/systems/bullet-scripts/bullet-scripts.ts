import { hasComponent } from 'bitecs';
import { SCRIPT_ENDED } from '../../components/bullet-scripts.js';
import { detach } from '../../core/attach.js';
import { bulletsOf } from '../../core/bullets.js';
import { isDead, markDead } from '../../core/entities.js';
import { query, queryUnordered } from '../../core/query.js';
import { inView } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { runScript } from './interpreter.js';
import { createMachine, type Machine } from './machine.js';
import { advanceRamps, fly } from './steering.js';
import { runThreads } from './threads.js';

/** How far beyond the view a script can take its body, and still bring it back. */
const SCRIPT_MARGIN = 100;

/** Runs the scripts of guns, then of carriers, then of bullets, each oldest first. */
export function bulletScriptSystem(world: World): void {
  if (world.program.instructions.length === 0) return;
  const { Script, Carrier } = world.components;
  const machine = createMachine(world);
  const isDue = steerBodies(machine);
  runThreads(machine);
  for (const carrier of query(world, [Carrier])) {
    if (!isDue[carrier]) continue;
    runScript(machine, carrier, carrier);
    if (Script.next[carrier] === SCRIPT_ENDED) markDead(world, carrier);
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

/** Flies every scripted bullet and carrier, in any order, and marks the few whose scripts are due to go on. */
function steerBodies(machine: Machine): Uint8Array {
  const { world } = machine;
  const { Script, Steering, Position, Spawn } = world.components;
  const { tick } = world.state;
  const isDue = new Uint8Array(Script.next.length);
  const bodies = queryUnordered(world, [Script, Steering]);
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    const age = tick - Spawn.tick[body];
    if (age === 0 || isDead(world, body)) continue;
    if (!inView(world, Position.x[body], Position.y[body], -SCRIPT_MARGIN)) {
      markDead(world, body);
      continue;
    }
    if (Script.ramping[body] || age === 1) {
      advanceRamps(machine, body, body);
      fly(machine, body);
    }
    const hasEnded = Script.next[body] === SCRIPT_ENDED;
    if (hasEnded ? !Script.ramping[body] : Script.clock[body] <= tick) isDue[body] = 1;
  }
  return isDue;
}

/** Whether a script may yet bring a bullet back into view. */
export function isScripted(world: World, bullet: number): boolean {
  return hasComponent(world, bullet, world.components.Script);
}
