import { clamp, length, type Point } from '../../core/maths.js';
import type { PadBindings, PadInput } from '../../game/profile/controls.js';

/** A stick counts as fully over a little before its rim, which worn ones never reach. */
const RIM = 0.95;
/** A hat idles above 1. */
const HAT_IDLE = 1.1;
export const PRESSED = 0.5;
/** The standard mapping names two sticks. Any further axis can rest anywhere. */
export const STICK_AXES = 4;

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

/** Stick and d-pad as one direction, drift and all. */
export function lean(pad: PadReading, { left, right, up, down }: PadBindings): Point {
  return { x: strength(pad, right) - strength(pad, left), y: strength(pad, down) - strength(pad, up) };
}

/** The direction that a player means. The dead zone is round, so it bends no direction. */
export function stick(pad: PadReading, bindings: PadBindings, deadZone: number): Point {
  const { x, y } = lean(pad, bindings);
  const push = length(x, y);
  const scale = push <= deadZone ? 0 : Math.min(1, (push - deadZone) / (RIM - deadZone)) / push;
  return { x: x * scale, y: y * scale };
}

/** Watches a pad for one button, axis or hat to be pushed and then let go. */
export class InputCatcher {
  private readonly rest: number[];
  private wasDown: boolean[];
  private caught: PadInput | undefined;
  private pushedTo = 0;

  constructor(
    pad: PadReading,
    private readonly isStandard: boolean,
  ) {
    this.rest = pad.axes.map((value, i) => (isStandard && i < STICK_AXES ? 0 : value));
    this.wasDown = pad.buttons.map((button) => button.pressed);
  }

  watch(pad: PadReading): PadInput | undefined {
    const button = pad.buttons.findIndex(({ pressed }, i) => pressed && !this.wasDown[i]);
    this.wasDown = pad.buttons.map(({ pressed }) => pressed);
    // A button wins over an axis: a trigger can be both, and an axis that only drifted there is never let go.
    if (button >= 0 && !(this.caught && 'button' in this.caught)) this.caught = { button };
    if (!this.caught) {
      this.caught = this.pushedAxis(pad);
      return undefined;
    }
    const { caught } = this;
    const value = 'axis' in caught ? pad.axes[caught.axis] : 0;
    // An axis that comes to rest above 1 was a hat all along.
    if ('axis' in caught && value > HAT_IDLE) return { hat: caught.axis, position: hatPosition(this.pushedTo) ?? 0 };
    return inputValue(pad, caught) < PRESSED / 2 ? caught : undefined;
  }

  private pushedAxis(pad: PadReading): PadInput | undefined {
    // An axis past the sticks that read 0 until now, and drops to the far end, is a trigger that has just woken.
    pad.axes.forEach((value, i) => {
      if (this.isStandard && i >= STICK_AXES && this.rest[i] === 0 && value < -PRESSED) this.rest[i] = -1;
    });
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
