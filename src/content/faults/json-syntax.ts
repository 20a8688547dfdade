import { printParseErrorCode, visit } from 'jsonc-parser';
import { MOST_FINDINGS, quote } from '../errors.js';
import { LIMITS } from '../limits.js';

export const LENIENT = { allowTrailingComma: true };

export interface SyntaxFault {
  offset: number;
  reason: string;
}

export interface Parsed {
  /** Undefined after a fault that leaves the shape of the rest in doubt. */
  data: unknown;
  faults: SyntaxFault[];
}

interface Open {
  container: object;
  line: number;
}

const CURES: Record<string, string> = {
  CommaExpected: 'put a comma before it',
  ColonExpected: "put a colon after the field's name",
  PropertyNameExpected: 'inside { }, each value follows a "name" and a colon',
  EndOfFileExpected: 'the outermost bracket has closed before it',
  UnexpectedEndOfComment: 'close the comment with */',
};

class Stop extends Error {}

/** Parses JSON with comments and trailing commas. It reads on past a missing comma and a repeated field. */
export function parseSyntax(text: string): Parsed {
  const root: unknown[] = [];
  const open: Open[] = [{ container: root, line: 0 }];
  const faults: SyntaxFault[] = [];
  const innermost = (): Open => open[open.length - 1];
  let field = '';
  let closed = innermost();
  const leave = (): void => {
    closed = open.pop() as Open;
  };
  const note = (offset: number, reason: string, isFatal = false): void => {
    // A comma that seems to be missing before a second fault was only a sign of that one.
    if (isFatal && faults.at(-1)?.offset === offset) faults.pop();
    if (faults.push({ offset, reason }) >= MOST_FINDINGS || isFatal) throw new Stop();
  };
  const add = (value: unknown): void => {
    const { container } = innermost();
    if (Array.isArray(container)) container.push(value);
    // Plain assignment would take "__proto__" for the prototype.
    else Object.defineProperty(container, field, { value, enumerable: true, writable: true, configurable: true });
  };
  const enter = (container: object, offset: number, line: number): void => {
    // Deep nesting would overflow the stack.
    if (open.length > LIMITS.nesting) note(offset, `nested deeper than the limit of ${LIMITS.nesting}`, true);
    add(container);
    open.push({ container, line: line + 1 });
  };
  try {
    visit(
      text,
      {
        onObjectBegin: (offset, _length, line) => enter({}, offset, line),
        onArrayBegin: (offset, _length, line) => enter([], offset, line),
        onObjectEnd: leave,
        onArrayEnd: leave,
        onLiteralValue: add,
        onObjectProperty: (name, offset) => {
          if (Object.hasOwn(innermost().container, name)) note(offset, `${quote(name)} is given twice`);
          field = name;
        },
        onError: (code, offset, length) => {
          const name = printParseErrorCode(code);
          const reason = explain(name, text.slice(offset, offset + length), /^Close/.test(name) ? closed : innermost());
          note(offset, reason, name !== 'CommaExpected');
        },
      },
      LENIENT,
    );
    return { data: root[0], faults };
  } catch (error) {
    if (error instanceof Stop) return { data: undefined, faults };
    throw error;
  }
}

function explain(name: string, found: string, { container, line }: Open): string {
  const cause = name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  const [bracket, strangers] = Array.isArray(container) ? ['[', ['', '}', ':']] : ['{', ['', ']', '{']];
  const isUnclosed = line > 0 && strangers.includes(found) && !/^(Comma|Colon)/.test(name);
  const cure = isUnclosed ? `is the ${bracket} of line ${line} closed?` : CURES[name];
  return `not valid JSON (${cause}) at ${found ? quote(found.replace(/^"(.*)"$/, '$1')) : 'the end of the file'}${cure ? `: ${cure}` : ''}`;
}
