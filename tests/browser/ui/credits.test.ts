import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dependencies } from '../../../package.json';
import credits from '../../../src/browser/ui/screens/credits.json';

test('the credits give each library the licence that its package does, and miss no dependency', () => {
  for (const { package: name, licence } of credits) {
    expect([name, JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).license]).toEqual([
      name,
      licence,
    ]);
  }
  expect(credits.map((credit) => credit.package)).toEqual(expect.arrayContaining(Object.keys(dependencies)));
});
