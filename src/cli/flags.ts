import { type ParseArgsConfig, parseArgs } from 'node:util';
import { InputError, quote, unknownName } from '../content/errors.js';

type Options = NonNullable<ParseArgsConfig['options']>;
type Values<Given extends Options> = {
  [Flag in keyof Given]?: Given[Flag]['type'] extends 'string' ? string : boolean;
};

/** Parses a command's flags, and exactly `files` other arguments. */
export function readFlags<Given extends Options>(
  args: string[],
  options: Given,
  files = 0,
): { flags: Values<Given>; files: string[] } {
  // Node's strict mode names no valid flags, and calls a negative number ambiguous.
  const { tokens, values, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const valid = [...Object.keys(options), 'help'].map((flag) => `--${flag}`);
      throw new InputError(unknownName('flag', rawName, valid));
    }
    const hasValue = value !== undefined && (inlineValue || !value.startsWith('--'));
    if (options[name].type === 'string' && !(hasValue && value)) throw new InputError(`${rawName} needs a value`);
    if (options[name].type === 'boolean' && hasValue) throw new InputError(`${rawName} takes no value`);
  }
  if (positionals.length < files) throw new InputError('name the file to read');
  if (positionals.length > files) throw new InputError(`unexpected argument ${quote(positionals[files])}`);
  return { flags: values as Values<Given>, files: positionals };
}
