import * as v from 'valibot';
import { list, number, text, whole } from '../../content/schema/fields.js';

export const DIRECTIONS = ['up', 'down', 'left', 'right'] as const;
export const FLIGHT_ACTIONS = [...DIRECTIONS, 'fire', 'focus', 'nova', 'pause'] as const;
export const ACTIONS = [...FLIGHT_ACTIONS, 'rewind', 'retry'] as const;
export type Action = (typeof ACTIONS)[number];

export function isDirection(action: Action): action is (typeof DIRECTIONS)[number] {
  return DIRECTIONS.some((direction) => direction === action);
}

/** The whole keyboard for one player, or a half each for two. */
export const KEY_SETS = ['solo', 'left', 'right'] as const;
export type KeySet = (typeof KEY_SETS)[number];

const keysSchema = v.strictObject(v.entriesFromList(ACTIONS, list(text(40), 0, 4)));
/** Physical keys, by `KeyboardEvent.code`. */
export type KeyBindings = v.InferOutput<typeof keysSchema>;
export const keySetsSchema = v.strictObject(v.entriesFromList(KEY_SETS, keysSchema));

const index = whole(0, 255);
const padInputSchema = v.union([
  v.strictObject({ button: index }),
  v.strictObject({ axis: index, rest: number(-1, 1), full: number(-1, 1) }),
  /** `position` counts eighths of a turn clockwise from up. */
  v.strictObject({ hat: index, position: whole(0, 7) }),
]);
export type PadInput = v.InferOutput<typeof padInputSchema>;
export const padSchema = v.strictObject(v.entriesFromList(ACTIONS, list(padInputSchema, 0, 4)));
export type PadBindings = v.InferOutput<typeof padSchema>;

/** The device that one co-op player holds: a half of the keyboard, the mouse, the touch screen, or a pad by its number. */
export const seatSchema = v.union([v.picklist(['left', 'right', 'mouse', 'touch']), index]);
export type Seat = v.InferOutput<typeof seatSchema>;

const SHARED_KEYS = { pause: ['Escape', 'KeyP'], rewind: ['Backspace'], retry: ['KeyR'] };

export const DEFAULT_KEYS: Record<KeySet, KeyBindings> = {
  solo: {
    up: ['ArrowUp', 'KeyW'],
    down: ['ArrowDown', 'KeyS'],
    left: ['ArrowLeft', 'KeyA'],
    right: ['ArrowRight', 'KeyD'],
    fire: ['Space', 'KeyZ'],
    focus: ['ShiftLeft', 'ShiftRight'],
    nova: ['KeyX'],
    ...SHARED_KEYS,
  },
  left: {
    up: ['KeyW'],
    down: ['KeyS'],
    left: ['KeyA'],
    right: ['KeyD'],
    fire: ['Space'],
    focus: ['ShiftLeft'],
    nova: ['KeyE'],
    ...SHARED_KEYS,
  },
  right: {
    up: ['ArrowUp'],
    down: ['ArrowDown'],
    left: ['ArrowLeft'],
    right: ['ArrowRight'],
    fire: ['Enter'],
    focus: ['ShiftRight'],
    nova: ['Slash'],
    pause: [],
    rewind: [],
    retry: [],
  },
};

/** For a pad with the standard mapping. */
export const DEFAULT_PAD: PadBindings = {
  up: [{ axis: 1, rest: 0, full: -1 }, { button: 12 }],
  down: [{ axis: 1, rest: 0, full: 1 }, { button: 13 }],
  left: [{ axis: 0, rest: 0, full: -1 }, { button: 14 }],
  right: [{ axis: 0, rest: 0, full: 1 }, { button: 15 }],
  fire: [{ button: 0 }, { button: 7 }],
  focus: [{ button: 4 }, { button: 5 }],
  nova: [{ button: 1 }],
  pause: [{ button: 9 }],
  rewind: [{ button: 2 }],
  retry: [{ button: 8 }],
};

export function noBindings(): PadBindings {
  return { up: [], down: [], left: [], right: [], fire: [], focus: [], nova: [], pause: [], rewind: [], retry: [] };
}
