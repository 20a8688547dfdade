import { clamp } from './maths.js';

/** What one player asks for in one tick. x and y run from -1 to 1, y down; a missing field is 0 or false. */
export interface Command {
  x?: number;
  y?: number;
  fire?: boolean;
  focus?: boolean;
  nova?: boolean;
}

const STEPS = 16;
const AXIS_VALUES = 2 * STEPS + 1;
/** Every packed command is below this. */
export const PACKED_COMMANDS = AXIS_VALUES * AXIS_VALUES * 8;

function packAxis(value = 0): number {
  const size = Math.round(clamp(Math.abs(value) || 0, 0, 1) * STEPS);
  return STEPS + (value < 0 ? -size : size);
}

/** Rounds a command to the 16 bits that are both simulated and recorded. */
export function packCommand({ x, y, fire, focus, nova }: Command = {}): number {
  return (packAxis(x) * AXIS_VALUES + packAxis(y)) * 8 + (fire ? 1 : 0) + (focus ? 2 : 0) + (nova ? 4 : 0);
}

export function unpackCommand(packed: number): Required<Command> {
  const axes = packed >> 3;
  return {
    x: (Math.floor(axes / AXIS_VALUES) - STEPS) / STEPS,
    y: ((axes % AXIS_VALUES) - STEPS) / STEPS,
    fire: (packed & 1) !== 0,
    focus: (packed & 2) !== 0,
    nova: (packed & 4) !== 0,
  };
}
