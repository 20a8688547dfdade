import { type ParseArgsConfig, parseArgs } from 'node:util';
import { InputError, messageOf, unknownName } from '../content/errors.js';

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
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    throw new InputError(
      unknownName(
        'flag',
        token.rawName,
        [...Object.keys(options), 'help'].map((flag) => `--${flag}`),
      ),
    );
  }
  let parsed: ReturnType<typeof parseArgs>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new InputError(messageOf(error));
  }
  if (parsed.positionals.length < files) throw new InputError('name the file to read');
  if (parsed.positionals.length > files) throw new InputError(`unexpected argument "${parsed.positionals[files]}"`);
  return { flags: parsed.values as Values<Given>, files: parsed.positionals };
}
