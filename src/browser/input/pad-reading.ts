import { clamp, length, type Point } from '../../core/maths.js';
import type { PadBindings, PadInput } from '../../game/profile/controls.js';

const DEAD_ZONE = 0.2;
/** A stick counts as fully over a little before its rim, which worn ones never reach. */
const RIM = 0.95;
/** A hat idles above 1. */
const HAT_IDLE = 1.1;
export const PRESSED = 0.5;

/** The part of a Gamepad that matters here. */
export interface PadReading {
  axes: readonly number[];
  buttons: readonly { pressed: boolean }[];
}

function hatPosition(value: number): number | undefined {
  return Math.abs(value) > HAT_IDLE ? undefined : Math.round((value + 1) * 3.5);
}

/** How far one input is pushed, from 0 to 1. */
function inputValue(pad: PadReading, input: PadInput): number {
  if ('button' in input) return Number(pad.buttons[input.button]?.pressed ?? false);
  if ('axis' in input)
    return clamp(((pad.axes[input.axis] ?? input.rest) - input.rest) / (input.full - input.rest) || 0, 0, 1);
  // Some browsers report 0 for a hat that has not been touched yet; no real position is 0.
  const position = hatPosition(pad.axes[input.hat] || Infinity);
  return Number(position !== undefined && [0, 1, 7].includes((position - input.position + 8) % 8));
}

export function strength(pad: PadReading, inputs: readonly PadInput[]): number {
  return inputs.reduce((most, input) => Math.max(most, inputValue(pad, input)), 0);
}

/** Stick and d-pad as one direction. The dead zone is round, so it bends no direction. */
export function stick(pad: PadReading, { left, right, up, down }: PadBindings): Point {
  const x = strength(pad, right) - strength(pad, left);
  const y = strength(pad, down) - strength(pad, up);
  const push = length(x, y);
  const scale = push <= DEAD_ZONE ? 0 : Math.min(1, (push - DEAD_ZONE) / (RIM - DEAD_ZONE)) / push;
  return { x: x * scale, y: y * scale };
}

/** Watches a pad for one button, axis or hat to be pushed and then let go. */
export class InputCatcher {
  private readonly rest: number[];
  private wasDown: boolean[];
  private caught: PadInput | undefined;
  private pushedTo = 0;

  constructor(pad: PadReading, isStandard: boolean) {
    this.rest = pad.axes.map((value) => (isStandard ? 0 : value));
    this.wasDown = pad.buttons.map((button) => button.pressed);
  }

  watch(pad: PadReading): PadInput | undefined {
    if (!this.caught) {
      this.caught = this.pushed(pad);
      return undefined;
    }
    const { caught } = this;
    const idle = 'axis' in caught ? pad.axes[caught.axis] : 0;
    // An axis that comes to rest above 1 was a hat all along.
    if ('axis' in caught && idle > HAT_IDLE) return { hat: caught.axis, position: hatPosition(this.pushedTo) ?? 0 };
    return inputValue(pad, caught) < PRESSED / 2 ? caught : undefined;
  }

  private pushed(pad: PadReading): PadInput | undefined {
    const button = pad.buttons.findIndex(({ pressed }, i) => pressed && !this.wasDown[i]);
    this.wasDown = pad.buttons.map(({ pressed }) => pressed);
    if (button >= 0) return { button };
    const axis = pad.axes.findIndex(
      (value, i) =>
        Math.abs(value) <= HAT_IDLE && Math.abs(value - this.rest[i]) > (this.rest[i] > HAT_IDLE ? 0 : PRESSED),
    );
    if (axis < 0) return undefined;
    this.pushedTo = pad.axes[axis];
    if (this.rest[axis] > HAT_IDLE) return { hat: axis, position: hatPosition(this.pushedTo) ?? 0 };
    return { axis, rest: Math.round(this.rest[axis]) + 0, full: Math.sign(this.pushedTo - this.rest[axis]) };
  }
}
