import { stackSlot } from '../../components/bullet-scripts.js';
import { BUDGETS } from '../../content/bullet-scripts/limits.js';
import { cos, sin } from '../../core/maths.js';
import { inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';

/** A field of `Steering`, and the fields of `Script` that ramp it. */
export interface Channel {
  bit: number;
  value: Float64Array;
  to: Float64Array;
  rate: Float64Array;
  end: Float64Array;
}

/** What the interpreter works with during one tick. All that lasts longer is in components. */
export interface Machine {
  readonly world: World;
  readonly stack: readonly Float64Array[];
  readonly channels: Record<keyof World['components']['Steering'], Channel>;
  /** The way that is ahead, as an angle and as a unit vector. */
  readonly ahead: { angle: number; x: number; y: number };
  /** What is left of the tick's budgets. */
  work: number;
  shots: number;
  /** The entity whose script is running, and the body that it flies and fires from: itself, unless it is a thread. */
  runner: number;
  body: number;
  /** The running script's shots stop when `shots` is down to this. */
  shotsFloor: number;
  /** The value of `$n`. */
  bulletIndex: number;
}

export function createMachine(world: World): Machine {
  const { Script, Steering } = world.components;
  const channel = (name: keyof typeof Steering): Channel => ({
    bit: 1 << Object.keys(Steering).indexOf(name),
    value: Steering[name],
    to: Script[`${name}To`],
    rate: Script[`${name}Rate`],
    end: Script[`${name}End`],
  });
  const angle = inwardAngle(world);
  return {
    world,
    stack: Array.from({ length: world.program.stackSize }, (_, index) => stackSlot(Script, index)),
    channels: { angle: channel('angle'), speed: channel('speed'), ahead: channel('ahead'), aside: channel('aside') },
    ahead: { angle, x: cos(angle), y: sin(angle) },
    work: BUDGETS.workPerTick,
    shots: BUDGETS.shotsPerTick,
    runner: 0,
    body: 0,
    shotsFloor: 0,
    bulletIndex: 0,
  };
}
