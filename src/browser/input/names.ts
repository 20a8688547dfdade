import { signal } from '@preact/signals';
import type { Action, PadInput } from '../../game/profile/controls.js';
import { STICK_AXES } from './pad-reading.js';

const KEY_NAMES: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  ShiftLeft: 'Left Shift',
  ShiftRight: 'Right Shift',
  Escape: 'Esc',
  Slash: '/',
};

/** Short, to fit beside the nova's gauge. */
export const MOUSE_NAMES: Partial<Record<Action, string>> = { fire: 'LMB', nova: 'RMB' };

const STANDARD_BUTTONS =
  'A,B,X,Y,LB,RB,LT,RT,Select,Start,Left stick,Right stick,D-pad ↑,D-pad ↓,D-pad ←,D-pad →'.split(',');
const HAT_POSITIONS = [...'↑↗→↘↓↙←↖'];

/** What is printed on each key, where the browser tells: the W position is Z on a French keyboard. */
export class KeyNames {
  private readonly printed = signal<ReadonlyMap<string, string>>(new Map());

  constructor() {
    const { keyboard } = navigator as { keyboard?: { getLayoutMap?: () => Promise<ReadonlyMap<string, string>> } };
    keyboard?.getLayoutMap?.().then(
      (layout) => {
        this.printed.value = layout;
      },
      () => undefined,
    );
  }

  of(code: string): string {
    return this.printed.value.get(code)?.toUpperCase() || (KEY_NAMES[code] ?? code.replace(/^(Key|Digit)/, ''));
  }
}

export function padInputName(input: PadInput, isStandard: boolean): string {
  if ('button' in input) return (isStandard && STANDARD_BUTTONS[input.button]) || `Button ${input.button}`;
  if ('hat' in input) return `Hat ${HAT_POSITIONS[input.position]}`;
  const positive = input.full > input.rest;
  if (!isStandard || input.axis >= STICK_AXES) return `Axis ${input.axis} ${positive ? '+' : '−'}`;
  return `${input.axis < 2 ? 'Stick' : 'Right stick'} ${(input.axis % 2 === 0 ? '←→' : '↑↓')[Number(positive)]}`;
}
