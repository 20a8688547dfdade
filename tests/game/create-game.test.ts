import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bossPhases } from '../../src/game/create-game.js';
import { checksum, createGame, spawnBullet, status, step } from '../../src/index.js';
import { faultOf, SKIRMISH } from '../content/stages.js';

const example = JSON.parse(readFileSync('docs/examples/first-stage.json', 'utf8'));

it('starts a stage from its id alone', () => {
  const world = createGame({ stage: 'ascent-1' });
  const player = { x: expect.any(Number), y: expect.any(Number), health: expect.any(Number), hitsTaken: 0 };
  expect(status(world)).toEqual({
    stage: 'ascent-1',
    tick: 0,
    outcome: 'playing',
    score: 0,
    entities: 1,
    bullets: 0,
    players: [player],
  });
  expect(world.setup).toMatchObject({ seed: 1, difficulty: 'normal' });
});

it("leaves the caller's stage as it was", () => {
  const stage = structuredClone(example);
  step(createGame({ stage }));
  expect(stage).toEqual(example);
});

it('gives each player their own command, and a missing one nothing', () => {
  const world = createGame({ stage: SKIRMISH, players: 3 });
  const before = status(world).players;
  step(world, [{ x: -1 }, undefined, { x: 1 }]);
  expect(status(world).players.map(({ x }, i) => Math.sign(x - before[i].x))).toEqual([-1, 0, 1]);
  expect(faultOf(() => step(world, { x: 1 }))).toContain('a list of commands');
});

it.each([
  [undefined, /needs \{ stage \}.*ascent-1, .*siege-endless/],
  ['ascent-1', /needs \{ stage \}/],
  [{ stage: null }, /needs \{ stage \}/],
  [{ stage: 'acsent-1' }, /"acsent-1". Did you mean "ascent-1"\? Valid: .*descent-2/],
  [{ stage: 'constructor' }, /unknown stage "constructor"/],
  [{ stage: 7 }, /unknown stage 7. Valid: ascent-1/],
  [{ stage: {} }, /not a starwake-stage file/],
])('refuses the options %j', (options, message) => {
  expect(faultOf(() => createGame(options))).toMatch(message);
});

it.each([
  [{ difficulty: 'insane' }, /^difficulty: .*"insane".*Valid: easy, normal, hard, brutal/],
  [{ players: 5 }, /^players: must be a whole number from 1 to 4, not 5/],
  [{ seed: Number.NaN }, /^seed: must be a whole number from 0 to 4294967295, not NaN/],
  [{ seed: '7' }, /^seed: .*not "7"/],
  [{ sead: 7 }, /"sead". Did you mean "seed"\? Valid: /],
  [{ ship: 'Swift' }, /"Swift". Did you mean "swift"\? Valid: .*bastion/],
  [{ ship: ['swift', 'raft'] }, /unknown ship "raft"/],
  [{ loadout: { weapon: 'lazer' } }, /"lazer". Did you mean "laser"\? Valid: .*bomb/],
  [{ loadout: { level: 4 } }, /^loadout.level: .*1 to 3, not 4/],
  [{ loadout: { accessory: 'hat' } }, /"hat".*Valid: .*halo/],
  [{ loadout: { upgrades: { armour: 1 } } }, /"armour".*Valid: hull, power/],
  [{ bossPhase: 3 }, /^bossPhase: must be from 0 to 2 on this stage, not 3/],
  [{ stage: SKIRMISH, bossPhase: 0 }, /this stage has no boss/],
])('names the wrong value and the valid ones (%#)', (options, message) => {
  expect(faultOf(() => createGame({ stage: example, ...options }))).toMatch(message);
});

it.each([0, 1, 2])('starts at boss phase %i', (bossPhase) => {
  const world = createGame({ stage: example, bossPhase });
  step(world);
  expect(bossPhases(world.content)).toEqual(['Greeting', 'Whirl', 'Gate']);
  expect(world.events.find((event) => event.type === 'boss-phase').name).toBe(bossPhases(world.content)[bossPhase]);
});

it('keeps the mark of a loop when it starts at a boss inside it', () => {
  const script = [{ do: 'calm' }, { do: 'mark' }, { do: 'boss', enemy: 'keeper' }, { do: 'repeat' }];
  expect(createGame({ stage: { ...example, script }, bossPhase: 0 }).state.script).toMatchObject({ next: 2, mark: 1 });
});

it('has a checksum that follows its documented list and nothing else', () => {
  const after = (change) => {
    const world = createGame({ stage: SKIRMISH });
    const bullet = spawnBullet(world, { bullet: 'orb', x: 5, y: 5, angle: 0, speed: 1 });
    change({ ...world.components, state: world.state, ship: [...world.actors.values()][0], bullet });
    return checksum(world);
  };
  const changes = [
    () => {},
    ({ state }) => state.tick++,
    ({ state }) => state.random.seed++,
    ({ state }) => state.tallies[0].score++,
    ({ Position, ship }) => Position.x[ship]++,
    ({ Position, ship }) => Position.y[ship]++,
    ({ Health, ship }) => Health.current[ship]++,
    ({ Position, bullet }) => Position.x[bullet]++,
    ({ Position, bullet }) => Position.y[bullet]++,
  ];
  expect(new Set(changes.map(after)).size).toBe(changes.length);
  expect(after(({ Cooldown, ship }) => Cooldown.ticks[ship]++)).toBe(after(changes[0]));
});
