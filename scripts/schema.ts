// Writes stage.schema.json from the validator, for editors.
import { writeFileSync } from 'node:fs';
import { stageJsonSchema } from './stage-json-schema.js';

writeFileSync('stage.schema.json', `${JSON.stringify(stageJsonSchema(), null, 2)}\n`);
