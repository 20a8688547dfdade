import { expect, test } from 'vitest';
import { readAddress } from '../../../src/browser/page/address.js';

const read = (search) => readAddress(search, ['ascent-1', 'siege-1']);

test.each([
  'v=123',
  'utm_source=x&fbclid=y&gd_sdk_referrer_url=z',
  'state=4f9a&code=1',
  'page=2&lang=de&feed=1&speed=2&sid=5',
  'player=someone&layer=3&render=1&plot=big',
  'ref=https://a.example/?stage=live&debug=false',
  'constructor=1&__proto__=2&=&%=%',
])('?%s is not ours, and is ignored', (foreign) => {
  expect(read(`?${foreign}`)).toEqual({ debug: false, problems: [] });
  expect(read(`?${foreign}&stage=siege-1&seed=4`)).toMatchObject({ game: { stage: 'siege-1', seed: 4 }, problems: [] });
});

test.each(['?stage=siege-1&seed=4?v=123', '?stage=siege-1&amp;seed=4'])('%s is read as it was meant', (search) => {
  expect(read(search)).toMatchObject({ game: { stage: 'siege-1', seed: 4 }, problems: [] });
});

test.each([
  ['difficulty=insane', /"insane".*easy, normal, hard, brutal/],
  ['seed=x', /seed must be a whole number/],
  ['players=9', /players must be a whole number from 1 to 4/],
  ['pilot=ace', /unknown pilot "ace"/],
  ['renderer=vulkan', /unknown renderer "vulkan"/],
  ['scenery=lush', /unknown scenery "lush"/],
  ['dificulty=hard', /"dificulty". Did you mean "difficulty"/],
  ['Seed=5', /"Seed". Did you mean "seed"/],
  ['player=2', /"player". Did you mean "players"/],
  ['pliot=expert', /"pliot". Did you mean "pilot"/],
])('%s is named, and the stage starts without it', (part, message) => {
  expect(read(`?stage=siege-1&${part}`)).toEqual({
    game: { stage: 'siege-1' },
    debug: false,
    problems: [expect.stringMatching(message)],
  });
});

test.each([
  ['stage=acsent-1&seed=3', /"acsent-1". Did you mean "ascent-1"/],
  ['stge=ascent-1&seed=3', /"stge". Did you mean "stage"/],
  ['pilot=expert', /"pilot" needs a "stage"/],
])('?%s starts nothing, and says why once', (search, message) => {
  expect(read(`?${search}`)).toMatchObject({ game: undefined, problems: [expect.stringMatching(message)] });
});
