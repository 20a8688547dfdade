import { describe, expect, it } from 'vitest';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { bossTicksLeft } from '../../../src/systems/combat/boss-clock.js';
import { all, enemyBullets, HOLD, hurt, near, ofType, placeOf, playTicks, worldWith } from '../../support/world.js';

const SHOT = { shot: { cooldown: 9, emitters: [{ shape: 'fan', angle: 90 }] } };
const phase = (name, fields) => ({ name, health: 10, ...fields });

function fight(script, phases, kind = {}, stage = {}) {
  const lord = { points: 1000, boss: { title: 'Lord', x: 0.5, y: 0.3, phases }, ...kind };
  const enemies = { lord, king: { boss: { ...lord.boss, phases: [phase('King')] } }, flier: { speed: 0.2 } };
  const world = worldWith({ patterns: SHOT, ...stage, enemies, script }, { invulnerable: true });
  spawnPlayer(world);
  playTicks(world, 1);
  return { world, boss: all(world, 'Boss')[0] };
}
const BOSS = { do: 'boss', enemy: 'lord' };
const midboss = (fields) => ({ do: 'midboss', enemy: 'lord', stays: 300, ...fields });
const NEXT = { do: 'notice', text: 'Next' };

describe('a midboss', () => {
  it('holds the script, then leaves with its parts, unpaid and unhurt', () => {
    const { world, boss } = fight(
      [midboss(), NEXT, HOLD],
      [phase('A', { gun: 'shot', parts: [{ enemy: 'dummy', x: 40, y: 0 }] })],
    );
    expect(playTicks(world, 301).filter(({ type }) => type !== 'enemy-shot')).toMatchObject([
      { type: 'boss-leaves', tick: 300 },
      { type: 'notice', tick: 301 },
    ]);
    hurt(world, boss, 99, 0);
    expect(playTicks(world, 100)).toEqual([]);
    expect(placeOf(world, boss).y).toBeLessThan(-100);
    expect([playTicks(world, 100), all(world, 'Enemy'), world.state.tallies[0].score]).toEqual([[], [], 0]);
    expect(world.state.script.bossReached).toBe(false);
  });

  it('pays when it is killed, and takes no other enemy with it', () => {
    const { world, boss } = fight([{ do: 'spawn', enemy: 'flier' }, midboss(), NEXT, HOLD], [phase('A')]);
    playTicks(world, 100);
    hurt(world, boss, 99, 0);
    expect(ofType(playTicks(world, 2), 'notice')).toHaveLength(1);
    expect([all(world, 'Enemy').length, world.state.tallies[0].earned.kills]).toEqual([1, 1000]);
  });

  it('can be fought alongside the script, which can await it', () => {
    const { world } = fight(
      [midboss({ alongside: true }), { ...NEXT, wait: 5 }, { do: 'await', until: 'boss' }, NEXT, HOLD],
      [phase('A')],
    );
    expect(ofType(playTicks(world, 400), 'notice').map(({ tick }) => tick)).toEqual([5, 301]);
  });

  it('makes way for the boss', () => {
    const { world, boss } = fight([midboss({ alongside: true }), { do: 'boss', enemy: 'king', wait: 5 }], [phase('A')]);
    playTicks(world, 10);
    expect([all(world, 'Leaving'), all(world, 'Boss').length]).toEqual([[boss], 1]);
  });
});

describe('a phase', () => {
  it('ends unpaid at its limit, which starts after its rest; after the last, the boss leaves', () => {
    const { world, boss } = fight([BOSS], [phase('A', { limit: 100, gun: 'shot' }), phase('B', { limit: 50 })]);
    expect(bossTicksLeft(world, boss)).toBe(159);
    expect(ofType(playTicks(world, 160), 'phase-timeout')).toMatchObject([{ tick: 160 }]);
    expect([enemyBullets(world), world.components.Boss.phase[boss]]).toEqual([[], 1]);
    const events = playTicks(world, 80);
    expect([ofType(events, 'enemy-shot'), ofType(events, 'boss-leaves').length]).toEqual([[], 1]);
    expect([world.state.outcome, world.state.tallies[0].score]).toEqual(['cleared', 0]);
  });

  it('that ends with the boss leaving lets the next in, within the capacity', () => {
    const script = [{ do: 'spawn', enemy: 'flier', count: 20 }, { ...BOSS, wait: 1 }, BOSS];
    const { world } = fight(script, [phase('A', { limit: 1 })], {}, { capacity: { bullets: 16, actors: 16 } });
    expect(ofType(playTicks(world, 70), 'boss-warning')).toHaveLength(2);
    expect(world.actors.size).toBe(17);
  });

  it('has guns of its own, beside those of the boss', () => {
    const gun = (x) => ({ pattern: 'shot', x });
    const { world, boss } = fight([BOSS], [phase('A', { guns: [gun(10)] }), phase('B', { guns: [gun(20)] })], {
      guns: [gun(30)],
      gun: 'shot',
    });
    const firing = () =>
      [...new Set(ofType(playTicks(world, 200), 'enemy-shot').map(({ x }) => Math.round(x - 270)))].sort();
    expect(firing()).toEqual([0, 10, 30]);
    hurt(world, boss, 99, 0);
    playTicks(world, 1);
    expect(firing()).toEqual([0, 20, 30]);
  });

  it("flies its path after the boss's entrance, and patrols around its end", () => {
    const paths = {
      entrance: {
        points: [
          { x: -100, y: 300 },
          { x: 100, y: 300 },
        ],
        speed: 10,
      },
      sweep: {
        relative: true,
        points: [
          { x: 0, y: 0 },
          { x: 0, y: -200 },
        ],
        speed: 10,
      },
    };
    const { world, boss } = fight([BOSS], [phase('A', { path: 'sweep' }), phase('B')], { path: 'entrance' }, { paths });
    const after = (ticks) => playTicks(world, ticks) && placeOf(world, boss);
    expect([after(9), after(20), after(100)]).toEqual([near(0, 300), near(100, 200), near(100, 100)]);
    hurt(world, boss, 99, 0);
    expect(after(400)).toEqual(near(270, 216, 1));
  });

  it('plays its cues as it begins, and a shift outlasts the fight', () => {
    const cues = [
      { do: 'shift', flight: 'rail' },
      { do: 'scene', place: 'core' },
    ];
    const { world, boss } = fight([BOSS, HOLD], [phase('A'), phase('B', { cues })]);
    const states = [0, 1, 2].map(() => {
      playTicks(world, 70);
      const state = [world.state.flight, world.state.setting.now.place];
      if (all(world, 'Boss').length > 0) hurt(world, boss, 99, 0);
      return state.join(' ');
    });
    expect(states).toEqual(['free dawn', 'rail core', 'rail core']);
  });
});

describe('a boss alongside the script', () => {
  const phases = [
    phase('A', { parts: [{ enemy: 'dummy', x: 40, y: 0, shields: true }] }),
    phase('B', { sprite: 'tank', x: 0.2 }),
    phase('C'),
  ];
  const say = (text) => ({ do: 'notice', text });
  const until = (index) => ({ do: 'await', until: 'phase', phase: index });
  const script = [
    { ...BOSS, alongside: true },
    { ...say('A'), wait: 1 },
    until(1),
    say('B'),
    until(2),
    say('C'),
    { do: 'boss', enemy: 'king' },
  ];
  const said = (world) => ofType(playTicks(world, 200), 'notice').map(({ name }) => name);

  it('lets it await each phase, in which it can change form and station, and keeps the next boss waiting', () => {
    const { world, boss } = fight(script, phases);
    const heard = [said(world)];
    for (const target of [all(world, 'Shielding')[0], boss]) hurt(world, target, 99, 0);
    heard.push(said(world));
    expect(placeOf(world, boss)).toEqual(near(108, 216, 0));
    hurt(world, boss, 99, 0);
    expect([...heard, said(world), all(world, 'Boss')]).toEqual([['A'], ['B'], ['C'], [boss]]);
    expect(world.tables.sprites.names[world.components.Look.sprite[boss]]).toBe('tank');
  });

  it('starts at a later phase without the waves or the shields of the earlier ones', () => {
    const enemies = { lord: { boss: { title: 'L', x: 0.5, y: 0.3, phases } } };
    const world = worldWith({ enemies, script: script.slice(0, -1) }, { bossPhase: 1 });
    spawnPlayer(world);
    expect([said(world), all(world, 'Shielding')]).toEqual([['B'], []]);
  });
});

describe("a boss's own fields", () => {
  it('leave its drop, its splits and its farewell', () => {
    const { world, boss } = fight([BOSS, HOLD], [phase('A')], {
      drop: 'heal',
      splits: { into: 'flier', count: 4 },
      farewell: 'shot',
    });
    playTicks(world, 200);
    hurt(world, boss, 99, 0);
    playTicks(world, 1);
    expect(['Pickup', 'Enemy', 'Bullet'].map((component) => all(world, component).length)).toEqual([1, 4, 1]);
  });

  it('hatch in a phase that has no hatch of its own', () => {
    const { world } = fight([BOSS], [phase('A')], { hatch: { enemy: 'flier', every: 100, count: 2 } });
    playTicks(world, 200);
    expect(all(world, 'Transient')).toHaveLength(4);
  });
});
