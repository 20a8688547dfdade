import { describe, expect, it } from 'vitest';
import { bulletsOf } from '../../../src/core/bullets.js';
import { isDead, markDead, removeDead, teleport } from '../../../src/core/entities.js';
import { inView } from '../../../src/core/space.js';
import { startGame } from '../../../src/game/create-game.js';
import { status } from '../../../src/game/status.js';
import { combatSystem } from '../../../src/game/systems.js';
import { SHIP_HALF } from '../../../src/prefabs/player.js';
import { attachmentSystem } from '../../../src/systems/behaviours/attachment.js';
import { patrolSystem } from '../../../src/systems/behaviours/patrol.js';
import { bossSystem } from '../../../src/systems/combat/boss.js';
import { firingSystem } from '../../../src/systems/firing.js';
import { movementSystem } from '../../../src/systems/movement.js';
import { spawningSystem } from '../../../src/systems/spawning.js';
import { outcomeSystem } from '../../../src/systems/stage/outcome.js';
import {
  all,
  CAVE,
  enemyAt,
  enemyBullets,
  has,
  healthOf,
  hurt,
  ofType,
  orbAt,
  placeOf,
  runSystems,
  worldWith,
} from '../../support/world.js';

const phases = [
  { name: 'One', health: 100, gun: 'single', parts: [{ enemy: 'arm', x: 60, y: 0, mirror: 'x', sway: 0 }] },
  { name: 'Two', health: 200, gun: 'circle', flight: 'free', hatch: { enemy: 'dummy', every: 10 } },
  { name: 'Three', health: 300, gun: 'single', parts: [{ enemy: 'arm', x: 80, y: 0, orbit: 1, sway: 0 }] },
];
const stage = {
  flight: 'rail',
  enemies: {
    chief: { radius: 40, points: 1000, boss: { title: 'Chief', x: 0.5, y: 0.25, phases } },
    arm: { health: 5 },
  },
  patterns: { single: { emitters: [{ shape: 'fan' }] }, circle: { emitters: [{ shape: 'ring', count: 8 }] } },
  script: [
    { do: 'boss', enemy: 'chief' },
    { do: 'notice', text: 'After' },
  ],
};

function encounter(setup = {}, changes = {}) {
  const { content, setup: valid } = worldWith({ ...stage, ...changes }, setup);
  const world = startGame(content, valid);
  const events = runSystems(world, 1, spawningSystem);
  const [boss] = all(world, 'Boss');
  const fly = (ticks) => runSystems(world, ticks, patrolSystem, attachmentSystem, combatSystem, movementSystem);
  const beatPhase = () => {
    fly(100);
    hurt(world, boss, 1e6, 0);
    return runSystems(world, 1, bossSystem, combatSystem);
  };
  return { world, boss, events, fly, beatPhase, tally: world.state.tallies[0], ...world.components };
}

describe('bossSystem', () => {
  it('warns, and neither fires nor takes damage until the warning is over', () => {
    const { world, boss, events } = encounter();
    expect(ofType(events, 'boss-warning')).toMatchObject([{ name: 'Chief' }]);
    teleport(world, boss, 270, 180);
    expect(runSystems(world, 58, firingSystem, () => hurt(world, boss, 1, 0))).toEqual([]);
    expect(healthOf(world, boss)).toBe(100);
    expect(
      ofType(
        runSystems(world, 3, firingSystem, () => hurt(world, boss, 1, 0)),
        'enemy-shot',
      ),
    ).toHaveLength(1);
    expect(healthOf(world, boss)).toBe(98);
  });

  it('starts each phase with a clear field, and its own health, gun and flight', () => {
    const { world, boss, beatPhase, tally } = encounter();
    orbAt(world, 10, 10);
    expect(ofType(beatPhase(), 'boss-phase')).toMatchObject([{ name: 'Two', value: 1 }]);
    expect([healthOf(world, boss), world.state.flight, tally.earned.kills, enemyBullets(world)]).toEqual([
      200,
      'free',
      1000,
      [],
    ]);
    expect(has(world, boss, 'Hatch')).toBe(true);
    runSystems(world, 40, firingSystem);
    expect(enemyBullets(world)).toHaveLength(8);
    beatPhase();
    expect([world.state.flight, has(world, boss, 'Hatch')]).toEqual(['rail', false]);
  });

  it('rests the script, and takes its minions with it', () => {
    const { world, beatPhase, tally } = encounter();
    enemyAt(world, 'tough', 50, 50);
    beatPhase();
    beatPhase();
    expect(runSystems(world, 5, spawningSystem, outcomeSystem)).toEqual([]);
    expect(ofType(beatPhase(), 'boss-destroyed')).toHaveLength(1);
    expect([all(world, 'Enemy'), tally.earned.kills]).toEqual([[], 3000]);
    expect(runSystems(world, 1, spawningSystem, outcomeSystem)).toMatchObject([{ name: 'After' }, { type: 'cleared' }]);
  });

  it('starts at a chosen phase, with the parts of the earlier ones', () => {
    const { world, boss } = encounter({ bossPhase: 2 });
    expect([healthOf(world, boss), all(world, 'Attachment').length]).toEqual([300, 3]);
  });

  it('sheds the parts of earlier phases, unpaid, and a later start is without them', () => {
    const shedding = [phases[0], { ...phases[1], sheds: true }, phases[2]];
    const enemies = {
      ...stage.enemies,
      chief: { ...stage.enemies.chief, boss: { ...stage.enemies.chief.boss, phases: shedding } },
    };
    const { world, beatPhase, tally } = encounter({}, { enemies });
    expect(ofType(beatPhase(), 'part-lost')).toHaveLength(2);
    expect([all(world, 'Attachment'), tally.parts]).toEqual([[], 0]);
    expect([1, 2].map((bossPhase) => all(encounter({ bossPhase }, { enemies }).world, 'Attachment').length)).toEqual([
      0, 1,
    ]);
  });

  it('arrives even when the stage is full', () => {
    const script = [{ do: 'formation', rows: [['dummy']], columns: 20 }, ...stage.script];
    const { world, boss } = encounter({}, { script, capacity: { bullets: 16, actors: 16 } });
    for (let i = 0; i < 20; i++) orbAt(world, 1, 1);
    expect([healthOf(world, boss), status(world).entities]).toEqual([100, 33]);
    expect(bulletsOf(world).map((bullet) => placeOf(world, bullet).x)).toEqual(Array(16).fill(1));
  });

  it.each([
    ['until it falls, if the stage goes on', [{ do: 'calm', wait: 99 }], false],
    ['for good, if that is the end', [], true],
  ])('warps the players to its arena, and holds the camera there %s', (_, after, locked) => {
    const script = [{ do: 'boss', enemy: 'chief', arena: { column: 22, row: 1 } }, ...after];
    const { world, beatPhase } = encounter({ players: 4, bossPhase: 2 }, { ...CAVE, script });
    expect(world.state.camera).toMatchObject({ x: 880, y: 40, previousX: 880, locked: true });
    expect(status(world).players.map(({ x, y }) => inView(world, x, y, SHIP_HALF))).toEqual(Array(4).fill(true));
    beatPhase();
    expect(world.state.camera.locked).toBe(locked);
  });
});

describe('attachmentSystem', () => {
  const offsets = (world, boss) =>
    all(world, 'Attachment').map((part) =>
      ['x', 'y'].map((axis) => Math.round(placeOf(world, part)[axis] - placeOf(world, boss)[axis]) + 0),
    );

  it('carries parts with the boss, mirrored and orbiting', () => {
    const { world, boss, fly, Look } = encounter({ bossPhase: 2 });
    fly(90);
    expect(offsets(world, boss)).toEqual([
      [60, 0],
      [-60, 0],
      [0, 80],
    ]);
    expect(all(world, 'Attachment').map((part) => Look.flipX[part])).toEqual([0, 1, 0]);
  });

  it('guards a part with its boss, then lets it be shot off', () => {
    const { world, fly, tally } = encounter();
    const [part] = all(world, 'Attachment');
    fly(1);
    hurt(world, part, 5, 0);
    expect(isDead(world, part)).toBe(false);
    fly(100);
    hurt(world, part, 5, 0);
    expect([ofType(world.events, 'part-lost').length, tally.parts, all(world, 'Attachment').length]).toEqual([1, 1, 1]);
  });

  it('drops the parts of a parent that is gone, even if its id is reused', () => {
    const { world, boss, fly } = encounter();
    markDead(world, boss);
    removeDead(world);
    expect(enemyAt(world, 'dummy', 0, 0)).toBe(boss);
    expect(ofType(fly(1), 'part-lost')).toHaveLength(2);
  });
});
