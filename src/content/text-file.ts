import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import { InputError, type Path } from './errors.js';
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
    throw new InputError('this is not UTF-8 or UTF-16 text: save it as UTF-8', [], file);
  }
}

/** Parses JSON with comments and trailing commas, and adds the line and column to any fault that `read` throws. */
export function readJson<Result>(file: string, text: string, read: (data: unknown) => Result): Result {
  const place = (offset: number): string => {
    const lines = text.slice(0, offset).split('\n');
    return `${file}:${lines.length}:${lines[lines.length - 1].length + 1}`;
  };
  checkStructure(text, place);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, LENIENT);
  if (!tree || text.trim() === '') throw new InputError('there is no JSON in this file', [], file);
  if (errors.length > 0) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new InputError(`not valid JSON (${cause})`, [], place(errors[0].offset));
  }
  try {
    return read(getNodeValue(tree));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, error.path, place(nearestNode(tree, error.path).offset));
  }
}

/** Deep nesting would overflow the parser's stack, and a repeated field would silently replace the first. */
function checkStructure(text: string, place: (offset: number) => string): void {
  const open: Set<string>[] = [];
  const enter = (offset: number): void => {
    if (open.push(new Set()) > LIMITS.nesting) {
      throw new InputError(`nested deeper than the limit of ${LIMITS.nesting}`, [], place(offset));
    }
  };
  const leave = (): void => void open.pop();
  const onObjectProperty = (field: string, offset: number): void => {
    const seen = open[open.length - 1];
    if (seen.has(field)) throw new InputError(`"${field}" is given twice`, [], place(offset));
    seen.add(field);
  };
  visit(
    text,
    { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onObjectProperty },
    LENIENT,
  );
}

function nearestNode(tree: Node, path: Path): Node {
  return findNodeAtLocation(tree, [...path]) ?? nearestNode(tree, path.slice(0, -1));
}
