import { hasComponent } from 'bitecs';
import { expect } from 'vitest';
import { NOBODY, Side } from '../../src/components/values.js';
import { builtIn } from '../../src/content/built-in.js';
import { linkContent } from '../../src/content/linking.js';
import { hullPoint } from '../../src/content/scaling.js';
import { setupSchema } from '../../src/content/schema/setup.js';
import { STAGE_FORMAT, STAGE_VERSION, stageSchema } from '../../src/content/schema/stage.js';
import { validate } from '../../src/content/validate.js';
import { removeDead } from '../../src/core/entities.js';
import { angleOf, length } from '../../src/core/maths.js';
import { query } from '../../src/core/query.js';
import { random } from '../../src/core/random.js';
import { buildWorld } from '../../src/core/world.js';
import { step } from '../../src/game/step.js';
import { combatSystem } from '../../src/game/systems.js';
import { spawnBullet } from '../../src/prefabs/bullet.js';
import { spawnEnemy } from '../../src/prefabs/enemy.js';

/** For fast-check: the same cases on every run. */
export const SEEDED = { seed: 20_260_101, numRuns: 150 };

// The tests lay out their scenes by these figures, so retuning the game's own leaves them alone.
const LIBRARY = {
  ...builtIn.library,
  difficulties: {
    easy: { speed: 0.8, density: 0.6, rate: 0.5, health: 0.5 },
    normal: { speed: 1, density: 1, rate: 1, health: 1 },
    hard: { speed: 1.25, density: 1.25, rate: 1.5, health: 1.5 },
    brutal: { speed: 1.5, density: 1.5, rate: 2, health: 2 },
  },
  tuning: {
    ...builtIn.library.tuning,
    pointBlank: 60,
    grazeRadius: 20,
    hitClearRadius: 120,
    pickupRadius: 30,
    magnetRadius: 64,
    reviveRadius: 70,
    ramDamage: 8,
    novaDamage: 30,
    chainPerStep: 4,
    bossWarningTicks: 60,
    bossRestTicks: 30,
  },
};

/** A 540 x 720 world with no players. Its stage may define enemies, which need no sprite or radius. */
export function worldWith({ enemies = {}, ...stage } = {}, setup = {}) {
  const kinds = Object.entries({ dummy: {}, tough: { health: 1000 }, ...enemies });
  const file = {
    format: STAGE_FORMAT,
    version: STAGE_VERSION,
    id: 'test',
    name: 'Test',
    script: [{ do: 'calm', wait: 400_000 }],
    enemies: Object.fromEntries(kinds.map(([name, kind]) => [name, { sprite: 'buoy', radius: 10, ...kind }])),
    ...stage,
  };
  return buildWorld(linkContent(validate(stageSchema, file), LIBRARY), validate(setupSchema, setup));
}

/** A 1600 x 800 map under a 640 x 400 view, with a floor at y = 760 and a wall from x = 800 to 840 below y = 400. */
export const CAVE = {
  field: { width: 640, height: 400 },
  heading: 'right',
  flight: 'thrust',
  gravity: 0.15,
  map: {
    tile: 40,
    rows: Array.from({ length: 20 }, (_, row) => {
      if (row === 19) return '#'.repeat(40);
      if (row === 18) return '   T      T         #';
      if (row === 5) return '        S';
      return row < 10 ? '' : `${' '.repeat(20)}#`;
    }),
  },
};

/** Plays some ticks of these systems and no others, and returns the events. */
export function runSystems(world, ticks, ...systems) {
  world.events = [];
  for (let i = 0; i < ticks; i++) {
    for (const system of systems) system(world);
    removeDead(world);
    world.state.tick++;
  }
  return world.events;
}

export const ofType = (events, type) => events.filter((event) => event.type === type);

export const has = (world, entity, component) => hasComponent(world, entity, world.components[component]);

export const all = (world, component) => query(world, [world.components[component]]);

export const placeOf = ({ components: { Position } }, entity) => ({ x: Position.x[entity], y: Position.y[entity] });

export const velocityOf = ({ components: { Velocity } }, entity) => ({ x: Velocity.x[entity], y: Velocity.y[entity] });

export const speedOf = ({ components: { Velocity } }, entity) => length(Velocity.x[entity], Velocity.y[entity]);

/** In whole degrees, from 0 to 359. */
export const headingOf = ({ components: { Velocity } }, entity) =>
  (Math.round(angleOf(Velocity.x[entity], Velocity.y[entity])) + 360) % 360;

export const healthOf = (world, entity) => world.components.Health.current[entity];

export const enemyBullets = (world) =>
  all(world, 'Bullet').filter((bullet) => world.components.Owner.side[bullet] === Side.enemies);

export const enemyAt = (world, enemy, x, y, options = {}) => spawnEnemy(world, { enemy, x, y, ...options });

/** The first player's shot, at rest unless told otherwise. */
export const shotAt = (world, x, y, options = {}) =>
  spawnBullet(world, { bullet: 'bolt', x, y, angle: -90, speed: 0, player: 0, ...options });

/** An enemy's bullet, at rest unless told otherwise. */
export const orbAt = (world, x, y, options = {}) =>
  spawnBullet(world, { bullet: 'orb', x, y, angle: 90, speed: 0, ...options });

export function command({ components: { Command } }, ship, given) {
  for (const field in Command) Command[field][ship] = Number(given[field] ?? 0);
}

/** Random commands for every player at one tick. Each is held for a third of a second, as a hand would. */
export function mashing(seed, tick, players) {
  return Array.from({ length: players }, (_, player) => {
    const state = { seed: (seed * 7919 + Math.floor(tick / 20) * 4 + player) >>> 0 };
    const [x, y, fire, focus, nova] = Array.from({ length: 5 }, () => random(state));
    return { x: x * 2 - 1, y: y * 2 - 1.2, fire: fire < 0.85, focus: focus < 0.2, nova: nova < 0.2 };
  });
}

/** Deals a hit as a shot would, with all that follows from it. */
export function hurt(world, target, damage, player = NOBODY) {
  world.queues.hits.push({ target, damage, player });
  combatSystem(world);
}

export const hitShip = (world, ship) => hurt(world, ship, hullPoint(world));

/** Plays whole ticks, with one command held by every player, and returns the events. */
export function playTicks(world, ticks, held = {}) {
  return Array.from({ length: ticks }, () => {
    step(world, Array(4).fill(held));
    return world.events;
  }).flat();
}

/** Where an entity is, from the top left of the view. */
export const viewPlaceOf = ({ components: { Position }, state: { camera } }, entity) => ({
  x: Position.x[entity] - camera.x,
  y: Position.y[entity] - camera.y,
});

/** For `toEqual`: a point, to within rounding. */
export const near = (x, y, digits = 6) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) });

/** A step that keeps a stage from ending. */
export const HOLD = { do: 'calm', wait: 400_000 };

/** A 60 x 10 map of air under a 640 x 400 view, with a start at (100, 220), and tiles written at [column, row]. */
export function corridor(tiles = {}, fields = {}) {
  const grid = Array.from({ length: 10 }, () => Array(60).fill('.'));
  for (const [tile, places] of Object.entries({ S: [[2, 5]], ...tiles })) {
    for (const [column, row] of places) grid[row][column] = tile;
  }
  const map = { rows: grid.map((row) => row.join('')), ...fields };
  return { field: { width: 640, height: 400 }, heading: 'right', map };
}

/** The tiles of one column of a corridor, from top to bottom. */
export const across = (column) => Array.from({ length: 10 }, (_, row) => [column, row]);
