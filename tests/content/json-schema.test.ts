import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { stageJsonSchema } from '../../scripts/stage-json-schema.js';

const schema = JSON.parse(readFileSync('stage.schema.json', 'utf8'));

it('stage.schema.json is up to date (npm run schema)', () => {
  expect(schema).toEqual(stageJsonSchema());
});

it('asks only for what has no default, and offers descriptions and built-in names', () => {
  expect(schema.required).toEqual(['format', 'version', 'id', 'name', 'script']);
  expect(schema.properties.place).toMatchObject({
    description: 'The backdrop.',
    examples: expect.arrayContaining(['dawn']),
  });
  expect(schema.properties.enemies.additionalProperties.properties.drop.examples).toContain('heal');
});
