import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import { PICTURES, PLACES, SPRITES, TRACKS } from '../src/content/asset-names.js';
import { builtIn } from '../src/content/built-in.js';
import type { NameList } from '../src/content/schema/fields.js';
import { stageSchema } from '../src/content/schema/stage.js';

/** Lets an editor accept what the game does. */
const LENIENT = { allowComments: true, allowTrailingCommas: true };

function builtInNames(list: NameList): string[] {
  if (list === 'places') return PLACES;
  if (list === 'pictures') return PICTURES;
  if (list === 'tracks') return TRACKS;
  return list === 'sprites' ? SPRITES : Object.keys(builtIn.library[list]);
}

/** The validator as a JSON Schema, with the built-in names as examples wherever one may stand. */
export function stageJsonSchema(): JsonSchema {
  const schema = toJsonSchema(stageSchema, {
    typeMode: 'input',
    overrideAction: ({ valibotAction, jsonSchema }) => {
      const { names: list, ...rest } = jsonSchema as JsonSchema & { names?: NameList };
      const names = list ?? (valibotAction as { metadata?: { names?: NameList } }).metadata?.names;
      return names && { ...rest, examples: builtInNames(names).toSorted() };
    },
  });
  return { title: 'Starwake stage', ...LENIENT, ...schema };
}
