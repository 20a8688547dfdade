import { guessName } from './faults/guess.js';

export type Path = readonly (string | number)[];

/** A place in a text file, counted from 1. */
export interface Position {
  line: number;
  column: number;
}

/** One fault or warning: the keys that lead to a value, what is wrong with it and, if it came from a file, where. */
export interface Finding extends Partial<Position> {
  path: Path;
  reason: string;
}

/** A fault in what a user gave the game. Its message is written for them. */
export class InputError extends Error {
  override name = 'InputError';
  /** This fault, and then any others that were found with it. The message has a line for each. */
  faults: readonly Finding[];

  constructor(
    readonly reason: string,
    readonly path: Path = [],
    place = '',
  ) {
    super(describe({ reason, path }, place));
    this.faults = [{ reason, path }];
  }
}

/** More than this would be read by nobody, and would take long to find in a large file. */
export const MOST_FINDINGS = 50;

/** One error for a list of faults, which must not be empty. */
export function refusal(found: readonly Finding[], file = ''): InputError {
  const faults = found.slice(0, MOST_FINDINGS);
  const message = listed(faults, 'faults', file).join('\n');
  return Object.assign(new InputError(faults[0].reason, faults[0].path), { faults, message });
}

/** A line for each, and one more if the list may have been cut short. */
export function listed(findings: readonly Finding[], what: 'faults' | 'warnings', file: string): string[] {
  const lines = findings.map((finding) => describe(finding, file));
  return lines.length < MOST_FINDINGS ? lines : [...lines, `Only ${MOST_FINDINGS} ${what} are listed at a time.`];
}

export function throwAny(faults: readonly Finding[]): void {
  if (faults.length > 0) throw refusal(faults.map(({ path, reason }) => ({ path, reason })));
}

/** The faults for which `work` refuses its input: none, if it does not. */
export function faultsOf(work: () => unknown): readonly Finding[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

/** `file:line:column: path: reason`, with as much of that as is known. */
function describe({ line, column, path, reason }: Finding, file = ''): string {
  return [[file, line, column].filter(Boolean).join(':'), formatPath(path), reason].filter(Boolean).join(': ');
}

const LONGEST_SHOWN = 60;
const MOST_LISTED = 36;
const MOST_LISTED_WITH_A_GUESS = 24;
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
  const guess = typeof given === 'string' && guessName(given, valid);
  const more = valid.length > MOST_LISTED ? ` and ${valid.length - MOST_LISTED} more` : '';
  const list = ` Valid: ${valid.slice(0, MOST_LISTED).join(', ')}${more}`;
  if (!guess) return `${fault}.${list}`;
  return `${fault}. Did you mean "${guess}"?${valid.length <= MOST_LISTED_WITH_A_GUESS ? list : ''}`;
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
