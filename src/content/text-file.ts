import { type JSONPath, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, type Path, quote } from './errors.js';
import { LIMITS } from './limits.js';

const LENIENT = { allowTrailingComma: true };

export function checkSize(file: string, bytes: number, limit: number): void {
  if (bytes > limit) throw new InputError(`larger than the limit of ${limit / 1024 / 1024} MB`, [], file);
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and evens out the line ends. */
export function decodeText(file: string, bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const [readable] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    const lines = readable.split(/\r\n?|\n/);
    const place = `${file}:${lines.length}:${lines[lines.length - 1].length + 1}`;
    throw new InputError('this is not UTF-8 or UTF-16 text: save it as UTF-8', [], place);
  }
}

/** Parses JSON with comments and trailing commas, and adds the line and column to any fault that `read` throws. */
export function readJson<Result>(file: string, text: string, read: (data: unknown) => Result): Result {
  if (text.trim() === '') throw new InputError('there is no JSON in this file', [], file);
  const data = parse(file, text);
  try {
    return read(data);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, error.path, `${file}:${locate(text, error.path)}`);
  }
}

/** Stops at the first fault. Deep nesting would overflow the stack, and a repeated field would replace the first. */
function parse(file: string, text: string): unknown {
  const root: unknown[] = [];
  const open: object[] = [root];
  let field = '';
  const fail = (reason: string, line: number, column: number): never => {
    throw new InputError(reason, [], `${file}:${line + 1}:${column + 1}`);
  };
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    // Plain assignment would take "__proto__" for the prototype.
    else Object.defineProperty(parent, field, { value, enumerable: true, writable: true, configurable: true });
  };
  const enter = (container: object, line: number, column: number): void => {
    if (open.length > LIMITS.nesting) fail(`nested deeper than the limit of ${LIMITS.nesting}`, line, column);
    add(container);
    open.push(container);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => enter({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => enter([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty: (name, _offset, _length, line, column) => {
        if (Object.hasOwn(open[open.length - 1], name)) fail(`${quote(name)} is given twice`, line, column);
        field = name;
      },
      onError: (code, offset, length, line, column) => {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        const found = length > 0 ? quote(text.slice(offset, offset + length)) : 'the end of the file';
        fail(`not valid JSON (${cause}) at ${found}`, line, column);
      },
    },
    LENIENT,
  );
  return root[0];
}

/** The line and column of the value at a path, or of the nearest one around it that the file has. */
function locate(text: string, path: Path): string {
  let place = '1:1';
  // It must return nothing: the parser loses track of the path when it is told to skip a value.
  const meet = (_offset: number, _length: number, line: number, column: number, pathHere: () => JSONPath): void => {
    if (pathHere().every((key, depth) => key === path[depth])) place = `${line + 1}:${column + 1}`;
  };
  visit(text, { onObjectBegin: meet, onArrayBegin: meet, onLiteralValue: (_value, ...at) => meet(...at) }, LENIENT);
  return place;
}
