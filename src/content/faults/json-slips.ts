import { quote } from '../errors.js';
import { type TokenKind, tokenAt } from './json-tokens.js';

interface Reading {
  reason: string;
  /** The JSON that was meant. With none, nothing after it can be read. */
  meant?: string;
  /** How much of the token is sound, before the slip. */
  skip?: number;
}

/** Some text that is not JSON, but that people write for it. */
export interface Slip extends Reading {
  kind: TokenKind;
  offset: number;
  length: number;
}

/** Stands for a value that has no sure meaning. */
export const UNKNOWN_VALUE = 'null';

const MOST_SLIPS = 20_000;
const PUNCTUATION: Record<string, string> = { '=': ':', '：': ':', ';': ',', '，': ',' };
const TRUTHS: Record<string, string> = { true: 'true', yes: 'true', false: 'false', no: 'false' };

const rewrite = (cause: string, meant: string): Reading => ({ reason: `${cause}: write ${meant}`, meant });
const unsure = (reason: string): Reading => ({ reason, meant: UNKNOWN_VALUE });
const inQuotes = (cause: string, text: string): Reading => ({
  ...rewrite(cause, quote(text)),
  meant: JSON.stringify(text),
});
const unquoted = (written: string): string => written.slice(1, -1).replace(/\\(?=['"])/g, '');

const READERS: Partial<Record<TokenKind, (written: string) => Reading | undefined>> = {
  secondComma: () => ({ reason: 'one comma is enough: remove this one', meant: ' ' }),
  string: readString,
  loneString: readString,
  curlyQuoted: (written) => inQuotes('JSON needs straight double quotes, not curly ones', unquoted(written)),
  singleQuoted: (written) => inQuotes('JSON needs double quotes, not single quotes', unquoted(written)),
  strayQuote: () => ({ reason: 'this text needs a " at each end, on one line, and \\" for a quote inside it' }),
  punctuation: (written) => ({
    reason: `JSON has no ${quote(written)}: write a plain ${PUNCTUATION[written] === ':' ? 'colon' : 'comma'}`,
    meant: PUNCTUATION[written],
  }),
  invisible: ([first]) => ({ reason: `${quote(first)} is an invisible character: delete it`, meant: ' ' }),
  hashComment: () => ({ reason: 'a comment starts with //, not #', meant: ' ' }),
  commaNumber: () => unsure('a number has no comma in it: write 0.5 for a half, and 1000 for a thousand'),
  bareKey: (written) => inQuotes("a field's name needs double quotes", written),
  bareValue: readWord,
};

/** Finds the slips in a text, in order. It stops at one that cannot be read past. */
export function findSlips(text: string): Slip[] {
  const slips: Slip[] = [];
  for (let offset = 0; offset < text.length; ) {
    const [kind, written] = tokenAt(text, offset);
    const reading = READERS[kind]?.(written);
    if (reading) {
      const { reason, skip = 0 } = reading;
      const meant = slips.length < MOST_SLIPS ? reading.meant?.slice(skip) : undefined;
      slips.push({ kind, reason, meant, offset: offset + skip, length: written.length - skip });
      if (meant === undefined) break;
    }
    offset += written.length;
  }
  return slips;
}

function readString(written: string): Reading | undefined {
  let first: Reading | undefined;
  const escapesAndControls = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})|(\\|[^ -\uffff])/g;
  const meant = written.replace(escapesAndControls, (sound, stray: string | undefined, skip: number) => {
    if (stray === undefined) return sound;
    first ??= { reason: strayReason(stray), skip };
    return stray === '\\' ? '\\\\' : ' ';
  });
  return first && { ...first, meant };
}

function strayReason(stray: string): string {
  if (stray === '\\') return 'a backslash inside quotes is written twice: \\\\';
  if (stray === '\t') return 'a tab cannot stand inside quotes: type spaces instead';
  return `${quote(stray)} is an invisible character: delete it`;
}

function readWord(word: string): Reading {
  const lower = word.toLowerCase();
  if (Object.hasOwn(TRUTHS, lower)) return rewrite(`JSON has no ${word}`, TRUTHS[lower]);
  if (/^(none|nil|null|undefined|nan|-?infinity)$/.test(lower))
    return unsure(`JSON has no ${word}: give a value, or leave the field out`);
  const number = Number(word.replace(/^[−–]/, '-').replaceAll('_', ''));
  const notANumber = `${quote(word)} is not a JSON number`;
  if (/\d/.test(word) && Number.isFinite(number)) return rewrite(notANumber, String(number));
  if (/^[-+.(]*\d/.test(word)) return unsure(`${notANumber}: write one plain number, with no unit or arithmetic`);
  return inQuotes('text needs double quotes', word);
}
