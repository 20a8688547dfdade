import fc from 'fast-check';
import { InputError } from '../../src/content/errors.js';

/** The bytes with a few of them changed, dropped or doubled. */
export const damaged = (bytes) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(2), fc.array(fc.nat(255), { maxLength: 2 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      Uint8Array.from(edits.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), [...bytes])),
    );

const ODD = [undefined, null, true, 0, -1, 0.5, 1e9, '', 'constructor', '__proto__', [], [[]], {}, { toString: 1 }];

/** The data with one value, at any depth, removed or replaced by an odd one. */
export function altered(data) {
  const pathsIn = (value, path) =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
      : [];
  const paths = pathsIn(data, []);
  return fc.tuple(fc.noBias(fc.nat(paths.length - 1)), fc.constantFrom(...ODD)).map(([index, odd]) => {
    const copy = JSON.parse(JSON.stringify(data));
    paths[index].slice(0, -1).reduce((value, key) => value[key], copy)[paths[index].at(-1)] = odd;
    return copy;
  });
}

/** What was read, or undefined for a refusal that names the file in one short line for each fault. Anything else is thrown on. */
export function readOrRefuse(file, read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lines = error.message.split('\n', error.faults.length);
    if (!lines.every((line) => line.startsWith(file) && /^.{1,900}$/.test(line))) throw error;
    return undefined;
  }
}
