// A scanner for JSON as people write it, with the habits of word processors and of other languages.

/** What follows a closing quote, and not an apostrophe or a quote within the text. */
const CLOSES = String.raw`(?=\s*(?:[,:;=}\]，：]|/[/*]|$)|\s+["'“‘{[#]|[ \t]*\n|[{[])`;
const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
const LITERAL = String.raw`(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)`;
const NEXT_KEY = String.raw`\w+[ \t]*:`;
/** What follows a whole literal, and not the start of "60 * 2" or "10px". */
const ENDS = String.raw`(?=[ \t]*(?:[,;}\]\n"，]|/[/*]|$|(?! )[\p{Z}\p{Cf}])|[ \t]+(?:[{[#'“]|-?\d|${NEXT_KEY}))`;
const LETTER = String.raw`[^\s\p{Cf},:;={}[\]"/，：]`;
const WORD = String.raw`(?:${LETTER}|/(?![/*])|[ \t]+(?=${LETTER})(?!${NEXT_KEY})){1,200}`;

/** The first that matches wins. */
const PATTERNS = {
  secondComma: String.raw`,(?=\s*,)`,
  sound: String.raw`[ \t\n\r{}[\]:]+|,|//.*|/\*[^]*?(?:\*/|$)`,
  string: STRING + CLOSES,
  curlyQuoted: String.raw`["“”„«][^"“”»\n]*["“”»]${CLOSES}`,
  singleQuoted: `['‘’\`].{0,400}?['‘’\`]${CLOSES}`,
  loneString: String.raw`${STRING}(?=\s)`,
  strayQuote: `["'“”‘’]|${WORD}"${CLOSES}`,
  punctuation: '[=;：，]',
  invisible: String.raw`(?:(?![ \t\n\r])[\p{C}\p{Z}])+`,
  hashComment: String.raw`#(?![0-9a-fA-F]{3,8}\b).*`,
  commaNumber: String.raw`-?\d+,\d+(?=\s*(?:\}|,\s*"[^"\n]{0,80}"\s*:))`,
  literal: LITERAL + ENDS,
  bareKey: String.raw`${WORD}(?=\s*[:=：])`,
  bareValue: WORD,
  other: '[^]',
};

export type TokenKind = keyof typeof PATTERNS;

const SCANNERS = Object.entries(PATTERNS).map(
  ([kind, source]) => [kind as TokenKind, new RegExp(source, 'uy')] as const,
);

export function tokenAt(text: string, offset: number): [kind: TokenKind, written: string] {
  for (const [kind, scanner] of SCANNERS) {
    scanner.lastIndex = offset;
    const match = scanner.exec(text);
    if (match) return [kind, match[0]];
  }
  throw new RangeError('no token lies past the end of the text');
}
