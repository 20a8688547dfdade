import type { Change, ScriptStepOf } from '../schema/bullet-script.js';
import type { Emitter, Pattern } from '../schema/pattern.js';
import type { Expression } from './expression.js';

/** A list of steps that a script can start at, or run. */
export interface Routine {
  /** The index of its first instruction. */
  start: number;
  /** How many parameters it keeps: as many as any script of its pattern reads. */
  parameters: number;
  /** The most ticks that a body which starts at it lasts. */
  life: number;
}

export type Aim = NonNullable<ScriptStepOf<'fire'>['aim']>;
export type Direction = { aim: Aim; angle: Expression };
export type Speed = { speed: Expression; plus: ScriptStepOf<'fire'>['plus'] };

export interface Fire extends Direction, Speed {
  op: 'fire';
  count: Expression;
  /** With none, it is a ring. */
  spread: Expression | undefined;
  x: Expression;
  y: Expression;
  distance: Expression;
  /** With none, it is a carrier. */
  bullet: string | undefined;
  life: number;
  script: Routine | undefined;
  /** With none, the script inherits the firer's parameters. */
  with: Expression[] | undefined;
}

export type Instruction =
  | Fire
  | { op: 'aim'; direction: Direction | undefined; speed: Speed | undefined }
  | { op: 'face'; direction: Direction; ticks: Expression }
  | { op: 'ramp'; channel: 'angle' | 'speed' | 'ahead' | 'aside'; value: Expression; change: Change; ticks: Expression }
  | { op: 'wait'; ticks: Expression }
  | { op: 'yield' }
  | { op: 'vanish' }
  /** `after` is the instruction that follows the loop, and `start` the first inside it. */
  | { op: 'loop'; times: Expression; after: number }
  | { op: 'next'; start: number }
  /** The last step of a routine needs no way back, so a routine can end by running itself for ever. */
  | { op: 'run'; routine: Routine; with: Expression[] | undefined; isLast: boolean }
  | { op: 'return' };

export type InstructionOf<Op extends Instruction['op']> = Extract<Instruction, { op: Op }>;

/** All of a world's scripts, as one list of instructions. */
export interface Program {
  instructions: readonly Instruction[];
  /** What a pattern starts on its gun. */
  ofPattern: ReadonlyMap<Pattern, readonly Routine[]>;
  /** What an emitter starts on each of its bullets. */
  ofEmitter: ReadonlyMap<Emitter, Routine>;
  /** The most numbers that any script keeps on its stack. */
  stackSize: number;
}

/** On the stack, a loop keeps its round and its count; a run, where to return and the caller's frame. */
export const LOOP_SLOTS = 2;
export const RETURN_SLOTS = 2;
