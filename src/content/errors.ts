import { closest } from 'fastest-levenshtein';

export type Path = readonly (string | number)[];

/** A fault in what a user gave the game. Its message is written for them. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    readonly reason: string,
    readonly path: Path = [],
    place = '',
  ) {
    super([place, formatPath(path), reason].filter(Boolean).join(': '));
  }
}

const LONGEST_SHOWN = 60;
const MOST_LISTED = 24;
const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;

const spellOut = (character: string): string => `\\u${character.codePointAt(0)?.toString(16).padStart(4, '0')}`;

/** A user's value as a message shows it: short, on one line, and with nothing invisible. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_SHOWN)).replace(INVISIBLE, spellOut);
  if (typeof value !== 'object' || value === null) return String(value).slice(0, LONGEST_SHOWN);
  return Array.isArray(value) ? 'a list' : 'an object';
}

function formatPath(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${quote(key).slice(1, -1)}`))
    .join('')
    .replace(/^\./, '');
}

export function unknownName(what: string, given: unknown, valid: readonly string[]): string {
  const fault = `unknown ${what} ${quote(given)}`;
  if (valid.length === 0) return `${fault}: there are none`;
  const list = ` Valid: ${valid.join(', ')}`;
  if (typeof given !== 'string') return `${fault}.${list}`;
  const lowered = valid.map((name) => name.toLowerCase());
  const nearest = valid[lowered.indexOf(closest(given.slice(0, LONGEST_SHOWN).toLowerCase(), lowered))];
  return `${fault}. Did you mean "${nearest}"?${valid.length <= MOST_LISTED ? list : ''}`;
}

export function oneOf<Name extends string>(what: string, given: unknown, valid: readonly Name[]): Name {
  if (valid.includes(given as Name)) return given as Name;
  throw new InputError(unknownName(what, given, valid));
}

/** Reads a number that was typed as text, in a flag or an address. */
export function wholeNumber(what: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new InputError(`${what} must be a whole number from ${min} to ${max}, not ${quote(text)}`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
