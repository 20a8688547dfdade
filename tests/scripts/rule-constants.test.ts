import { expect, test } from 'vitest';
import { exempts } from '../../scripts/exempt-constants.js';
import { constantsIn } from '../../scripts/rule-constants.js';

const SOURCE = `// 99 × in a comment
const RANK = { width: 40, first: 1 };
type Hand = -2 | 2;
const middle = (width: number) => width / 2 + 0.5 * '7'.length - 1 + width * 2;`;
const constants = constantsIn('src/systems/stage/ranks.ts', SOURCE);
const exempted = (exemption) => constants.filter((constant) => exempts(exemption, constant)).map(({ value }) => value);

test('finds named and inline numbers, but not a plain 1, a type, a string or a comment', () => {
  expect(constants.map(({ name, start, end }) => [name, SOURCE.slice(start, end)])).toEqual([
    ['RANK', '40'],
    ['RANK', '1'],
    [undefined, '2'],
    [undefined, '0.5'],
    [undefined, '2'],
  ]);
});

test('an exemption covers only what it names', () => {
  expect(exempted({ name: 'RANK' })).toEqual([40, 1]);
  expect(exempted({ code: 'width / 2' })).toEqual([2]);
  expect(exempted({ place: 'stage' })).toHaveLength(5);
  expect(exempted({ place: 'ranks.ts' })).toHaveLength(5);
  expect(exempted({ place: 'rank' })).toEqual([]);
});
