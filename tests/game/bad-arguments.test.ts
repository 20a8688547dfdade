import { describe, expect, it } from 'vitest';
import { PILOTS } from '../../src/game/pilots/pilot.js';
import { createGame, createPilot, createWorld, InputError, parseStage } from '../../src/index.js';

function expectRefusal(call, message) {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
}

describe.each(PILOTS)('the pilot %s', (name) => {
  it('is refused a player that no game has', () => {
    for (const player of [-1, 0.5, Number.NaN, 4, Infinity, '1', null])
      expectRefusal(() => createPilot(name, { player }), 'player: must be a whole number from 0 to 3');
  });

  it('flies only a player that the world has', () => {
    const pilot = createPilot(name, { player: 2 });
    const game = (players) => createGame({ stage: 'ascent-1', players });
    expectRefusal(() => pilot(game(2)), 'there is no player 2: this world has 2');
    expectRefusal(() => createPilot(name)(createWorld()), 'there is no player 0');
    expect(pilot(game(3))).toEqual(name === 'idle' ? {} : { fire: true });
  });
});

it('parseStage refuses what is not bytes', () => {
  for (const given of [undefined, '{}', {}, new ArrayBuffer(2)])
    expectRefusal(() => parseStage(given), "bytes: must be a file's content");
});
