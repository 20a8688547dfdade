import { addEntity, getAllEntities, removeEntity } from 'bitecs';
import { describe, expect, it } from 'vitest';
import { CAMPAIGN, endlessStageId } from '../../src/content/built-in.js';
import { FRONTS } from '../../src/content/schema/fields.js';
import { between, random } from '../../src/core/random.js';
import { restore } from '../../src/core/restore.js';
import { snapshot } from '../../src/core/snapshot.js';
import { checksum } from '../../src/game/checksum.js';
import { createGame } from '../../src/game/create-game.js';
import { createPilots } from '../../src/game/simulate.js';
import { step } from '../../src/game/step.js';
import { mashing } from '../support/world.js';

const TICKS = 1200;
const RUNS = [
  ...FRONTS.map((front) => ({ stage: endlessStageId(front), players: 1 })),
  ...FRONTS.map((front) => ({ stage: `${front}-2`, players: 4, difficulty: 'brutal' })),
  ...CAMPAIGN.map((stage, i) => ({ stage, players: 1 + (i % 2), bossPhase: i % 3 })),
  { stage: 'example-entrance', players: 2 },
  { stage: 'example-corridor', players: 2 },
  { stage: 'example-boss', players: 1, bossPhase: 2, difficulty: 'brutal' },
].map((options, i) => ({
  ...options,
  seed: i + 1,
  // Half of the co-op runs can be downed and revived; the rest are kept alive to see more of the stage.
  invulnerable: options.players === 1 || i % 4 < 2,
  loadout: { weapon: ['basic', 'splatter', 'fragment', 'bomb', 'laser'][i % 5], level: 3 },
}));

/** Plays one tick, and returns its checksum and its events. */
function play(world) {
  step(world, mashing(world.setup.seed, world.state.tick, world.setup.players));
  return `${checksum(world)} ${JSON.stringify(world.events)}`;
}

function shuffle(state, items) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random(state) * (i + 1));
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

/** Shuffles the ids that will be given out next, and fills them with rubbish. */
function scramble(world, state) {
  const spare = world.components.Spawn.order.length - 1 - getAllEntities(world).length;
  const ids = Array.from({ length: Math.min(spare, 120) }, () => addEntity(world));
  for (const id of shuffle(state, ids)) {
    for (const store of Object.values(world.components))
      for (const field of Object.values(store)) field[id] = between(state, -999, 999);
    removeEntity(world, id);
  }
  shuffle(state, world.bulletPool.parked);
}

describe.each(RUNS)('$stage, $players flying, boss phase $bossPhase', (options) => {
  let known = [];
  function reference() {
    if (known.length === 0) {
      const world = createGame(options);
      known = Array.from({ length: TICKS }, () => play(world));
    }
    return known;
  }

  it('plays the same with scrambled entity ids', () => {
    const world = createGame(options);
    const state = { seed: 99 };
    const history = reference().map((_, tick) => {
      if (tick % 50 === 0) scramble(world, state);
      return play(world);
    });
    expect(history).toEqual(reference());
  });

  it('plays the same in turns with another world, which does not', () => {
    const [world, other] = [createGame(options), createGame({ ...options, seed: 1000 })];
    const turns = reference().map(() => [play(world), play(other)]);
    expect(turns.map(([own]) => own)).toEqual(reference());
    expect(turns.at(-1)[1]).not.toBe(reference().at(-1));
  });

  it('plays the same from snapshots, restored into a world that has played on', () => {
    let [world, spare] = [createGame(options), createGame(options)];
    const history = reference().map((_, tick) => {
      if (tick % 97 === 0) {
        restore(spare, snapshot(world));
        for (let i = 0; i < 20; i++) step(world, [{ x: 1, fire: true, nova: true }]);
        [world, spare] = [spare, world];
      }
      return play(world);
    });
    expect(history).toEqual(reference());
  });
});

// As online play would: a late command is guessed, and when the true one comes, the ticks since are played again.
it('plays a whole stage the same when every tick rolls back eight', { tags: 'long' }, () => {
  const LATE = 8;
  const options = { stage: 'ascent-1', players: 2, invulnerable: true, loadout: { weapon: 'fragment', level: 3 } };
  const [straight, world] = [createGame(options), createGame(options)];
  const pilots = createPilots(straight, 'novice');
  const commands = [];
  const history = [];
  const summary = (game) => `${checksum(game)} ${JSON.stringify(game.events)}`;
  while (straight.state.outcome === 'playing') {
    commands.push(pilots.map((fly) => fly(straight)));
    step(straight, commands.at(-1));
    history.push(summary(straight));
  }

  let confirmed = snapshot(world);
  const replayed = commands.map((known, tick) => {
    restore(world, confirmed);
    step(world, known);
    const result = summary(world);
    confirmed = snapshot(world);
    for (let guess = 0; guess < LATE; guess++) step(world, mashing(tick, guess, options.players));
    return result;
  });
  expect(straight.state.outcome).toBe('cleared');
  expect(replayed).toEqual(history);
  expect(confirmed).toEqual(snapshot(straight));
});
