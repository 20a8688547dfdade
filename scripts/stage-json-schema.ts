import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import { stageSchema } from '../src/content/schema/stage.js';

export function stageJsonSchema(): JsonSchema {
  return { title: 'Starwake stage', ...toJsonSchema(stageSchema, { typeMode: 'input' }) };
}
