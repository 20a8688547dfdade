import { expect, it } from 'vitest';
import { builtIn } from '../../../src/content/built-in.js';
import { launchSetup, linkedMode, seatsFor } from '../../../src/game/modes/launch.js';
import { newProfile } from '../../../src/game/profile/profile.js';
import { createGame } from '../../../src/index.js';

const veteran = { ship: 'swift', accessory: 'fins', quests: Array.from({ length: 99 }, (_, i) => `quest-${i}`) };
const pair = [
  { seat: 'mouse', ship: 'bastion' },
  { seat: 3, ship: 'swift' },
];
const setup = (mode, profile = {}, { crew = [], options = {} } = {}) =>
  launchSetup({ mode, crew, options: { seed: 5, ...options } }, { ...newProfile(), ...profile }, builtIn.library);

it('flies what the profile has chosen and unlocked', () => {
  expect(setup('endless', { ...veteran, difficulty: 'hard' })).toMatchObject({
    seed: 5,
    difficulty: 'hard',
    ship: ['swift'],
    loadout: { accessory: 'fins' },
  });
});

it.each([
  ['endless', { ...veteran, quests: [] }],
  ['daily', veteran],
])('falls back to the plain Kestrel in %s', (mode, profile) => {
  expect(setup(mode, profile)).toMatchObject({ ship: ['kestrel'], loadout: { accessory: undefined } });
});

it('gives each of a crew their ship, and a crew of one the ship of the profile', () => {
  expect(setup('endless', veteran, { crew: pair })).toMatchObject({ players: 2, ship: ['bastion', 'swift'] });
  expect(setup('endless', veteran, { crew: [pair[0]] })).toMatchObject({ players: 1, ship: ['swift'] });
});

it("puts the mode's options over the profile's, and keeps the accessory", () => {
  const options = { difficulty: 'easy', loadout: { weapon: 'laser' } };
  expect(setup('practice', veteran, { options })).toMatchObject({
    difficulty: 'easy',
    loadout: { weapon: 'laser', accessory: 'fins' },
  });
});

it('teaches only a new player, in the campaign and Endless', () => {
  const teaching = (taught) =>
    ['campaign', 'endless', 'daily', 'practice'].filter((mode) => setup(mode, { taught }).lesson);
  expect([teaching(false), teaching(true)]).toEqual([['campaign', 'endless'], []]);
});

it('seats the crew only if it is the right size', () => {
  expect([1, 2, 3].map((players) => seatsFor(pair, players))).toEqual([[], ['mouse', 3], ['left', 'right', 0]]);
});

it.each([
  ['siege-endless', false, 'endless'],
  ['siege-endless', true, 'practice'],
  ['siege-1', false, 'practice'],
])('a link to %s, assisted: %s, is %s', (stage, isAssisted, mode) => {
  expect(linkedMode(createGame({ stage }), { isAssisted })).toBe(mode);
});
