import { type JSONPath, visit } from 'jsonc-parser';
import { type Finding, MOST_FINDINGS, type Position } from '../errors.js';
import { findSlips, type Slip, UNKNOWN_VALUE } from './json-slips.js';
import { LENIENT, parseSyntax, type SyntaxFault } from './json-syntax.js';

export type Located = Finding & Position;

/** A file that has one slip on every line would otherwise show nothing else. */
const MOST_OF_A_KIND = 5;

/** A JSON text, read as far as its author's meaning is plain, and the way back from its values to their places. */
export class JsonDocument {
  /** Undefined if the syntax is past recovery. */
  readonly data: unknown;
  readonly faults: Located[];
  private readonly slips: Slip[] = [];
  /** The text with each slip written as it was meant. */
  private readonly mended: string;

  constructor(private readonly text: string) {
    this.mended = text;
    let { data, faults } = parseSyntax(text);
    if (faults.length > 0) this.slips = findSlips(text);
    if (this.slips.length > 0) {
      this.mended = mend(text, this.slips);
      ({ data, faults } = parseSyntax(this.mended));
    }
    const last = this.slips.at(-1);
    const end = last && last.meant === undefined ? last.offset : Infinity;
    const rest = faults.map(({ offset, reason }) => ({ offset: this.unmended(offset), reason }));
    this.data = end === Infinity ? data : undefined;
    this.faults = [...fewOfEachKind(this.slips), ...rest.filter(({ offset }) => offset < end)]
      .sort((a, b) => a.offset - b.offset)
      .map(({ offset, reason }) => ({ path: [], reason, ...positionAt(text, offset) }));
  }

  /** Places each finding at its value, or at the nearest one around it that the file has, and puts them in order. */
  locate(found: readonly Finding[]): Located[] {
    const findings = found.slice(0, MOST_FINDINGS);
    if (findings.length === 0) return [];
    const offsets = findings.map(() => 0);
    // It must return nothing: the parser loses track of the path when it is told to skip a value.
    const meet = (offset: number, _length: number, _line: number, _column: number, pathHere: () => JSONPath): void => {
      const here = pathHere();
      findings.forEach(({ path }, i) => {
        if (here.every((key, depth) => key === path[depth])) offsets[i] = offset;
      });
    };
    const onLiteralValue = (_value: unknown, ...at: Parameters<typeof meet>): void => meet(...at);
    visit(this.mended, { onObjectBegin: meet, onArrayBegin: meet, onLiteralValue }, LENIENT);
    const unknown = new Set(this.slips.filter(({ meant }) => meant === UNKNOWN_VALUE).map(({ offset }) => offset));
    return findings
      .flatMap(({ path, reason }, i) => {
        const offset = this.unmended(offsets[i]);
        return unknown.has(offset) ? [] : [{ path, reason, ...positionAt(this.text, offset) }];
      })
      .sort(inFileOrder);
  }

  private unmended(mendedOffset: number): number {
    let grown = 0;
    for (const { offset, length, meant = '' } of this.slips) {
      if (offset + grown >= mendedOffset) break;
      grown += meant.length - length;
    }
    return mendedOffset - grown;
  }
}

export const inFileOrder = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;

export function positionAt(text: string, offset: number): Position {
  let [line, start] = [1, 0];
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

function mend(text: string, slips: Slip[]): string {
  let [mended, from] = ['', 0];
  for (const { offset, length, meant } of slips) {
    mended += text.slice(from, offset);
    if (meant === undefined) return mended;
    mended += meant;
    from = offset + length;
  }
  return mended + text.slice(from);
}

function fewOfEachKind(slips: Slip[]): SyntaxFault[] {
  return [...new Set(slips.map(({ kind }) => kind))].flatMap((kind) => {
    const alike = slips.filter((slip) => slip.kind === kind);
    const more = alike.length > MOST_OF_A_KIND ? ` (and ${alike.length - MOST_OF_A_KIND} more like it)` : '';
    return alike
      .slice(0, MOST_OF_A_KIND)
      .map(({ offset, reason }, i) => ({ offset, reason: i === MOST_OF_A_KIND - 1 ? reason + more : reason }));
  });
}
