/** The keys that people expect each of these to do the work of. */
const ALIASES: Record<string, string[]> = {
  Enter: ['NumpadEnter'],
  NumpadEnter: ['Enter'],
  NumpadDivide: ['Slash'],
  Numpad1: ['ArrowDown', 'ArrowLeft'],
  Numpad2: ['ArrowDown'],
  Numpad3: ['ArrowDown', 'ArrowRight'],
  Numpad4: ['ArrowLeft'],
  Numpad5: ['ArrowDown'],
  Numpad6: ['ArrowRight'],
  Numpad7: ['ArrowUp', 'ArrowLeft'],
  Numpad8: ['ArrowUp'],
  Numpad9: ['ArrowUp', 'ArrowRight'],
  ShiftLeft: ['ShiftRight'],
  ShiftRight: ['ShiftLeft'],
  Pause: ['KeyP'],
};
const CODES_OF_SIGNS: Record<string, string> = { ' ': 'Space', '/': 'Slash' };

/**
 * The codes that a press counts as. A key that is bound is only itself. Any other is also its twin on the number pad,
 * or the key that it is labelled as: on a German keyboard, Z is where an American one has Y.
 */
export function codesOf({ code, key }: Pick<KeyboardEvent, 'code' | 'key'>, bound: readonly string[]): string[] {
  if (bound.includes(code)) return [code];
  const labelled = /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : (CODES_OF_SIGNS[key] ?? key);
  return [...new Set([code, ...(ALIASES[code] ?? [labelled])])];
}
