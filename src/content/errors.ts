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

function formatPath(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .replace(/^\./, '');
}

const MOST_LISTED = 24;

export function unknownName(what: string, given: unknown, valid: readonly string[]): string {
  const text = String(given).slice(0, 60);
  if (valid.length === 0) return `unknown ${what} "${text}": there are none`;
  const list = valid.length <= MOST_LISTED ? ` Valid: ${valid.join(', ')}` : '';
  return `unknown ${what} "${text}". Did you mean "${closest(text, [...valid])}"?${list}`;
}

export function oneOf<Name extends string>(what: string, given: unknown, valid: readonly Name[]): Name {
  if (valid.includes(given as Name)) return given as Name;
  throw new InputError(unknownName(what, given, valid));
}

/** Reads a number that was typed as text, in a flag or an address. */
export function wholeNumber(what: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new InputError(`${what} must be a whole number from ${min} to ${max}, not "${text.slice(0, 60)}"`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
