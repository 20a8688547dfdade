import { describe, expect, it } from 'vitest';
import { builtIn, CAMPAIGN, endlessStageId } from '../../src/content/built-in.js';
import { FRONTS } from '../../src/content/schema/fields.js';
import { query } from '../../src/core/query.js';
import { snapshot } from '../../src/core/snapshot.js';
import { isOnScreen } from '../../src/core/space.js';
import { bossPhases, createGame } from '../../src/game/create-game.js';
import { firingSpots } from '../../src/game/pilots/aiming.js';
import { Chart } from '../../src/game/pilots/chart.js';
import { Navigator } from '../../src/game/pilots/navigation.js';
import { createPilot, PILOTS } from '../../src/game/pilots/pilot.js';
import { createPilots } from '../../src/game/simulate.js';
import { status } from '../../src/game/status.js';
import { step } from '../../src/game/step.js';
import { spawnBullet } from '../../src/prefabs/bullet.js';
import { kindOf, spawnEnemy } from '../../src/prefabs/enemy.js';
import { spawnPickup } from '../../src/prefabs/pickup.js';
import { foes } from '../../src/systems/combat/foes.js';

const SECOND = 60;
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const ENDLESS = FRONTS.map(endlessStageId);
const LAGS = [
  ['expert', 6],
  ['novice', 18],
];
const EMPTY_STAGE = {
  format: 'starwake-stage',
  version: 1,
  id: 'empty',
  name: 'Empty',
  script: [{ do: 'calm', wait: 9000 }],
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function fly(options, name, ticks = Infinity, watch = () => {}) {
  const world = createGame(options);
  const pilots = createPilots(world, name);
  while (world.state.outcome === 'playing' && world.state.tick < ticks) {
    step(
      world,
      pilots.map((pilot) => pilot(world)),
    );
    watch(world);
  }
  return status(world);
}

/** Adds something to one of two like worlds, and counts the ticks until it shows and until the pilots' commands part. */
function reaction(name, add, at = 60) {
  const worlds = [createGame({ stage: EMPTY_STAGE }), createGame({ stage: EMPTY_STAGE })];
  const pilots = worlds.map(() => createPilot(name));
  const added = [];
  let shows = Infinity;
  for (let tick = 0; tick < at + 2 * SECOND; tick++) {
    if (tick === at) added.push(add(worlds[1]));
    if (added.some((thing) => isOnScreen(worlds[1], thing))) shows = Math.min(shows, tick - at);
    const commands = worlds.map((world, i) => pilots[i](world));
    if (JSON.stringify(commands[0]) !== JSON.stringify(commands[1])) return { shows, reacts: tick - at };
    for (const world of worlds) step(world, [{ ...commands[0], fire: false }]);
  }
  return { shows, reacts: Infinity };
}

describe('what pilots know', () => {
  it.each(LAGS)('%s reacts %i ticks late at the very soonest', (name, lag) => {
    const target = (world) => spawnEnemy(world, { enemy: 'buoy', x: 60, y: 100 });
    const delays = Array.from({ length: 12 }, (_, i) => reaction(name, target, 60 + i).reacts);
    expect(Math.min(...delays)).toBe(lag);
  });

  it.each(LAGS)('%s ignores enemies, bullets and pickups until they are on screen', (name, lag) => {
    const approaching = [
      (world) => spawnEnemy(world, { enemy: 'buoy', x: 60, y: -100 }),
      (world) => spawnBullet(world, { bullet: 'heavy', x: 270, y: 1000, angle: -90, speed: 5 }),
    ];
    for (const add of approaching) {
      const { shows, reacts } = reaction(name, add);
      expect(shows).toBeGreaterThan(30);
      expect(reacts).toBeGreaterThanOrEqual(shows + lag);
      expect(reacts).toBeLessThan(Infinity);
    }
    const pickupAt = (x) => reaction(name, (world) => spawnPickup(world, { pickup: 'heal', x, y: 450 })).reacts;
    expect(pickupAt(-30)).toBe(Infinity);
    expect(pickupAt(30)).toBeLessThan(Infinity);
  });

  it.each(ENDLESS)('no pilot changes the world in %s', (stage) => {
    const pilots = PILOTS.map((name) => createPilot(name));
    fly({ stage, invulnerable: true }, 'expert', 15 * SECOND, (world) => {
      const before = world.state.tick % 30 === 0 && snapshot(world);
      for (const pilot of pilots) pilot(world);
      if (before) expect(snapshot(world)).toEqual(before);
    });
  });
});

describe.each(ENDLESS)('%s', { tags: 'long' }, (stage) => {
  it('defeats idle on every seed within three minutes', () => {
    expect(SEEDS.map((seed) => fly({ stage, seed }, 'idle', 180 * SECOND).outcome)).toEqual(SEEDS.map(() => 'failed'));
  });

  it('pays expert three times as much for 45 s as sitter for a whole run', () => {
    const score = (name, ticks) => median(SEEDS.map((seed) => fly({ stage, seed }, name, ticks).score));
    const sitter = score('sitter', 600 * SECOND);
    expect(sitter).toBeGreaterThan(0);
    expect(score('expert', 45 * SECOND)).toBeGreaterThanOrEqual(3 * sitter);
  });

  it.each(['sitter', 'novice', 'expert'])('brings %s a group in 20 s, and something new every 45 s', (name) => {
    const firstSeen = new Map();
    const see = (thing, tick) => firstSeen.set(thing, firstSeen.get(thing) ?? tick);
    const { tick: end } = fly({ stage, invulnerable: true }, name, 180 * SECOND, (world) => {
      const { tick, groups, script, formation } = world.state;
      if (formation) see(JSON.stringify(world.script[formation.step].rows), tick);
      for (const enemy of foes(world)) see(kindOf(world, enemy), tick);
      for (const last of [world.script[script.next - 1], ...groups.map((group) => world.script[group.step])]) {
        if (last?.do !== 'spawn' || (last.count === 1 && !last.mirror)) continue;
        see('any group', tick);
        see(`${last.enemy} ${[last.vee > 0, last.gap > 0, last.mirror]}`, tick);
      }
    });
    const times = [0, ...firstSeen.values(), end];
    expect(firstSeen.get('any group')).toBeLessThanOrEqual(20 * SECOND);
    expect(Math.max(...times.slice(1).map((tick, i) => tick - times[i]))).toBeLessThanOrEqual(45 * SECOND);
  });
});

describe('the campaign', { tags: 'long' }, () => {
  it.each([1, 2])('novice clears the first stage on easy with seed %i', (seed) => {
    expect(fly({ stage: CAMPAIGN[0], difficulty: 'easy', seed }, 'novice').outcome).toBe('cleared');
  });

  it.each(['siege-1', 'descent-1', 'descent-2'])('a team with all three ships clears %s', (stage) => {
    const team = { players: 3, ship: ['kestrel', 'swift', 'bastion'] };
    expect(fly({ stage, difficulty: 'easy', ...team }, 'expert').outcome).toBe('cleared');
  });

  it.each(CAMPAIGN)('every attack of the boss of %s can be dodged for 15 s with no gun and no nova', (stage) => {
    const dodges = (bossPhase, seed) => {
      const world = createGame({ stage, bossPhase, seed });
      const [pilot] = createPilots(world, 'expert');
      while (world.state.tick < world.content.tuning.bossWarningTicks + 15 * SECOND)
        step(world, [{ ...pilot(world), fire: false, nova: false }]);
      return status(world).players[0].hitsTaken === 0;
    };
    const phases = bossPhases(createGame({ stage }).content);
    expect(phases.filter((_, phase) => SEEDS.some((seed) => dodges(phase, seed)))).toEqual(phases);
  });
});

describe.each(Object.values(builtIn.stages).filter((stage) => stage.front === 'descent'))(
  'the map of $id',
  ({ id, script, field }) => {
    const { map } = createGame({ stage: id });

    it('has a way from the start to a spot from which each depot can be shot', () => {
      const depots = script.flatMap((each) =>
        each.do === 'populate' && each.enemy === 'depot' ? map.find(each.tile) : [],
      );
      expect(depots.length).toBeGreaterThan(0);
      const chart = new Chart(map);
      for (const depot of depots) {
        const spots = firingSpots(chart, 'right', depot);
        const navigator = new Navigator(chart);
        let [place] = map.find('S');
        for (let leg = 0; leg < 200; leg++) place = navigator.waypoint(place, spots, 'right');
        expect(spots).toContainEqual({ x: place.x, y: place.y });
      }
    });

    it('has no spike of ground and no crack that is one tile wide', () => {
      const faults = [];
      for (let row = 1; row < map.rows - 1; row++) {
        for (let column = 1; column < map.columns - 1; column++) {
          const differs = (dx, dy) => map.isSolid(column + dx, row + dy) !== map.isSolid(column, row);
          const isThin = (differs(-1, 0) && differs(1, 0)) || (differs(0, -1) && differs(0, 1));
          if (isThin && map.at(column, row) !== '=') faults.push({ column, row });
        }
      }
      expect(faults).toEqual([]);
    });

    it.each(script.filter((each) => each.arena))('shows a floor right across the arena of $enemy', () => {
      const world = createGame({ stage: id, bossPhase: 0 });
      step(world);
      expect(query(world, [world.components.Boss])).toHaveLength(1);
      const { x, y } = world.state.camera;
      for (let along = 0; along < field.width; along += map.tile)
        expect(map.blocks(x + along, y + field.height - map.tile)).toBe(true);
    });
  },
);
