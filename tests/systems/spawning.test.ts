import { describe, expect, it } from 'vitest';
import { markDead } from '../../src/core/entities.js';
import { isOnScreen } from '../../src/core/space.js';
import { kindOf } from '../../src/prefabs/enemy.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import { movementSystem } from '../../src/systems/movement.js';
import { award } from '../../src/systems/scoring/score.js';
import { spawningSystem } from '../../src/systems/spawning.js';
import { fireRate, pressureSystem } from '../../src/systems/stage/pressure.js';
import { all, CAVE, has, headingOf, ofType, placeOf, runSystems, speedOf, worldWith } from '../support/world.js';

const enemies = {
  flyer: { speed: 2 },
  boulder: { falls: true },
  block: { role: 'cover' },
  tank: { role: 'objective' },
};
const staged = (script, stage = {}, setup = {}) => worldWith({ enemies, script, ...stage }, setup);
const stream = { do: 'stream', enemies: ['flyer'], every: 40, floor: 10, cap: 50, maxCap: 50 };
const notice = (text, wait = 0) => ({ do: 'notice', text, wait });

/** The ticks at which the enemies entered. */
function entrances(world, ticks) {
  runSystems(world, ticks, spawningSystem);
  return all(world, 'Enemy').map((enemy) => world.components.Spawn.tick[enemy]);
}

const notices = (world, ticks) => ofType(runSystems(world, ticks, spawningSystem), 'notice').map((event) => event.name);

describe('the script', () => {
  it('waits, and lets a group in one by one', () => {
    expect(entrances(staged([{ do: 'spawn', wait: 10, enemy: 'flyer', count: 3, gap: 5 }]), 50)).toEqual([10, 15, 20]);
  });

  it('lines a group up off screen as a vee, with the drop on the last', () => {
    const world = staged([{ do: 'spawn', enemy: 'flyer', count: 3, at: 0.25, to: 0.75, vee: 20, drop: 'heal' }]);
    spawningSystem(world);
    const group = all(world, 'Enemy');
    expect(group.map((enemy) => placeOf(world, enemy))).toEqual([
      { x: 135, y: -35 },
      { x: 270, y: -15 },
      { x: 405, y: -35 },
    ]);
    expect(group.map((enemy) => has(world, enemy, 'Drop'))).toEqual([false, false, true]);
  });

  it('mirrors a group', () => {
    const world = staged([{ do: 'spawn', enemy: 'flyer', at: 0.25, angle: -20, mirror: true }]);
    spawningSystem(world);
    expect(all(world, 'Enemy').map((enemy) => [placeOf(world, enemy).x, headingOf(world, enemy)])).toEqual([
      [135, 70],
      [405, 110],
    ]);
  });

  it.each([
    ['top', 90],
    ['bottom', 270],
    ['left', 0],
    ['right', 180],
  ])('enters from the %s, heading in', (from, heading) => {
    const world = staged([{ do: 'spawn', enemy: 'flyer', from }]);
    spawningSystem(world);
    const [enemy] = all(world, 'Enemy');
    expect([isOnScreen(world, enemy), headingOf(world, enemy)]).toEqual([false, heading]);
    runSystems(world, 10, movementSystem);
    expect(isOnScreen(world, enemy)).toBe(true);
  });

  it('awaits a clear field, up to a limit', () => {
    const awaiting = (limit) =>
      staged([{ do: 'spawn', enemy: 'flyer' }, { do: 'await', until: 'clear', limit }, notice('on')]);
    const [patient, hasty] = [awaiting(), awaiting(50)];
    expect([notices(patient, 100), notices(hasty, 50), notices(hasty, 1)]).toEqual([[], [], ['on']]);
    markDead(patient, all(patient, 'Enemy')[0]);
    expect(notices(patient, 1)).toEqual(['on']);
  });

  it('repeats from its mark, one lap a tick at most', () => {
    expect(notices(staged([notice('once'), { do: 'mark' }, notice('again'), { do: 'repeat' }]), 3)).toEqual([
      'once',
      'again',
      'again',
      'again',
    ]);
  });

  it('rebuilds cover in place of the old', () => {
    const cover = { do: 'cover', enemy: 'block', count: 2, y: 500 };
    const world = staged([cover, { ...cover, wait: 5 }]);
    expect(entrances(world, 10)).toEqual(Array(10).fill(5));
  });

  it('plays the lesson first, with only harmless targets, and charges the nova for it', () => {
    const world = staged([notice('stage')], {}, { lesson: true });
    const ship = spawnPlayer(world);
    const events = runSystems(world, 3000, spawningSystem).filter(({ type }) => type === 'hint' || type === 'notice');
    expect(events.map((event) => event.name).join(' ')).toBe('move fire focus chain stardust nova overdrive bonus');
    expect(new Set(all(world, 'Enemy').map((enemy) => kindOf(world, enemy).role))).toEqual(new Set(['harmless']));
    expect(world.components.Player.nova[ship]).toBe(1);
  });

  it('stops at the outcome', () => {
    const world = staged([stream]);
    world.state.outcome = 'failed';
    expect(entrances(world, 100)).toEqual([]);
  });

  it('drops a pickup above the player when its place is inside rock', () => {
    const world = staged([{ do: 'pickup', pickup: 'heal', at: 0.5 }], CAVE);
    spawnPlayer(world, { x: 700, y: 600 });
    Object.assign(world.state.camera, { x: 500, y: 400 });
    spawningSystem(world);
    expect(all(world, 'Pickup').map((pickup) => placeOf(world, pickup).x)).toEqual([700]);
  });

  it('guards a ship that something is stood on top of, and no other', () => {
    const world = staged([{ do: 'populate', enemy: 'tank', tile: 'T' }], CAVE);
    const ships = [140, 280].map((x) => spawnPlayer(world, { x, y: 730 }));
    spawningSystem(world);
    expect(ships.map((ship) => world.components.Health.guardedUntil[ship] > 0)).toEqual([true, false]);
  });

  it('stands depots on their tiles, and a new set when the last one falls', () => {
    const world = staged([{ do: 'populate', enemy: 'tank', tile: 'T', renews: true }], CAVE);
    const places = () => all(world, 'Objective').map((depot) => placeOf(world, depot));
    spawningSystem(world);
    const first = places();
    expect(first).toEqual([
      { x: 140, y: 740 },
      { x: 420, y: 740 },
    ]);
    markDead(world, all(world, 'Objective')[0]);
    expect([notices(world, 5), places().length]).toEqual([[], 1]);
    markDead(world, all(world, 'Objective')[0]);
    expect([notices(world, 5).length, places()]).toEqual([1, first]);
  });
});

describe('a stream', () => {
  it('keeps a rate that is quicker than its floor', () => {
    expect(entrances(staged([{ ...stream, every: 5, floor: 20 }]), 16)).toEqual([4, 9, 14]);
  });

  it('trickles until it is calmed', () => {
    expect(entrances(staged([stream, { do: 'calm', wait: 130 }]), 400)).toEqual([39, 79, 119]);
  });

  it('enters clear of the edges, at varied speeds', () => {
    const world = staged([{ ...stream, slowest: 0.5, fastest: 1.2 }], { heading: 'right' });
    runSystems(world, 2000, spawningSystem);
    const speeds = all(world, 'Enemy').map((enemy) => speedOf(world, enemy));
    expect(new Set(speeds).size).toBe(50);
    expect(speeds.filter((speed) => speed < 1 || speed > 2.4)).toEqual([]);
    for (const { x, y } of all(world, 'Enemy').map((enemy) => placeOf(world, enemy))) {
      expect([x > 540, y >= 72, y <= 648]).toEqual([true, true, true]);
    }
  });

  it.each(['flyer', 'boulder'])('of the %s keeps to a cap that grows with pressure', (enemy) => {
    const world = staged([{ ...stream, enemies: [enemy], cap: 3, maxCap: 8 }], { gravity: 0.1, pressure: { more: 1 } });
    const counts = [0, 2, 99].map((level) => {
      world.state.pressure = level;
      return entrances(world, 500).length;
    });
    expect(counts).toEqual([3, 5, 8]);
  });

  it('holds groups back at its largest crowd, but never for ever', () => {
    const group = { do: 'spawn', enemy: 'flyer', count: 9 };
    expect(entrances(staged([{ ...stream, maxCap: 4 }, group]), 20)).toHaveLength(4);
    expect(
      entrances(
        staged([
          { ...stream, maxCap: 1 },
          { ...group, mirror: true },
        ]),
        20,
      ),
    ).toHaveLength(2);
  });

  it('is quicker with more players', () => {
    const [solo, four] = [1, 4].map((players) => entrances(staged([stream], {}, { players }), 600).length);
    expect(four).toBeGreaterThan(solo);
  });
});

describe('pressureSystem', () => {
  const pressure = { points: 1000, sooner: 3, faster: 0.2, fastest: 2, fiercer: 0.1 };

  it('rises with time', () => {
    const world = staged([stream], { pressure: { ticks: 100 } });
    expect(runSystems(world, 250, pressureSystem).map((event) => event.value)).toEqual([1, 2]);
  });

  it('counts points before the chain multiplier', () => {
    const world = staged([stream], { pressure });
    const ship = spawnPlayer(world);
    world.components.Player.chain[ship] = 100;
    expect(award(world, ship, 'kills', 1500)).toBeGreaterThan(2000);
    pressureSystem(world);
    expect(world.state.pressure).toBe(1);
  });

  it.each([
    [0, 40, 2],
    [1000, 37, 2.4],
    [100_000, 10, 4],
    [1e9, 10, 4],
  ])('at %d points sends one every %d ticks at speed %d', (points, every, speed) => {
    const world = staged([stream], { pressure });
    world.state.basePoints = points;
    pressureSystem(world);
    const [first, second] = entrances(world, 100);
    expect(second - first).toBe(every);
    expect(speedOf(world, all(world, 'Enemy')[0])).toBeCloseTo(speed);
    expect(fireRate(world)).toBeLessThanOrEqual(4);
  });
});
