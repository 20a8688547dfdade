import { describe, expect, it } from 'vitest';
import { isOnScreen } from '../../../src/core/space.js';
import { createGame } from '../../../src/game/create-game.js';
import { createPilot } from '../../../src/game/pilots/pilot.js';
import { step } from '../../../src/game/step.js';
import { enemyWith } from '../../content/stages.js';
import { all, has, placeOf } from '../../support/world.js';
import { cave, cycling, scrolling } from './courses.js';
import { barrage, open, sitting } from './skies.js';

/** What a player could see: sprites, bullets, sparks and the tiles in view. */
function picture(world) {
  const { map, state, content, components } = world;
  const { camera, tick } = state;
  const things = [...all(world, 'Look'), ...all(world, 'Bullet')]
    .filter((thing) => isOnScreen(world, thing))
    .map((thing) => [placeOf(world, thing), has(world, thing, 'Barrier'), components.Look.warnsUntil[thing] > tick]);
  let tiles = '';
  for (let row = Math.floor(camera.y / 40); map && row * 40 < camera.y + content.stage.field.height; row++) {
    for (let column = Math.floor(camera.x / 40); column * 40 < camera.x + content.stage.field.width; column++)
      tiles += Number(map.isSolid(column, row));
  }
  return JSON.stringify([things, tiles, world.events.filter(({ type }) => type === 'deflect')]);
}

/** Flies two stages side by side, and finds the ticks at which they first look different, and are first flown differently. */
function parting(name, stages) {
  const worlds = stages.map((stage) => createGame({ stage, invulnerable: true }));
  const pilots = worlds.map(() => createPilot(name));
  let shows = Infinity;
  for (let tick = 0; tick < 600; tick++) {
    if (shows === Infinity && picture(worlds[0]) !== picture(worlds[1])) shows = tick;
    const commands = worlds.map((world, i) => pilots[i](world));
    if (JSON.stringify(commands[0]) !== JSON.stringify(commands[1])) return { shows, reacts: tick };
    for (const world of worlds) step(world, [commands[0]]);
  }
  return { shows, reacts: Infinity };
}

const turning = (x) =>
  open({
    enemies: { flyer: enemyWith({ health: 999 }) },
    paths: {
      hook: {
        points: [
          { x: 200, y: -30 },
          { x: 200, y: 200, corner: true },
          { x, y: 400 },
        ],
      },
    },
    script: [{ do: 'spawn', enemy: 'flyer', path: 'hook' }],
  });
const curving = (ticks) =>
  barrage({ cooldown: 30, emitters: [{ shape: 'fan', count: 9, spread: 80, speed: 4, curve: { turn: 0.5, ticks } }] });
const struck = (shots) =>
  open({
    enemies: { rock: sitting(200, { health: 999, shots }), mark: sitting(100, { sprite: 'buoy', health: 999 }) },
    script: [
      { do: 'spawn', enemy: 'rock', at: 0.4 },
      { do: 'spawn', enemy: 'mark', at: 0.9 },
    ],
  });
const next = (at) => open({ script: [{ do: 'spawn', enemy: 'buoy', at, wait: 60 }] });
const fork = (top, bottom) =>
  scrolling([top, top, top, '######', bottom, bottom, bottom, bottom].join(' '), { speed: 3 });
const depot = (row) =>
  scrolling(Array(8).fill('....').with(row, '...T').join(' '), {
    steps: [{ do: 'populate', enemy: 'depot', tile: 'T' }],
  });
const gates = (closed) => cave([{ do: 'gates', tile: 'g', cycle: { open: 200, closed } }]);

function knowsNoMore(name, lag) {
  it.each([
    ['where a path will turn', turning(60), turning(480)],
    ['how long a bullet will curve', curving(40), curving(200)],
    ['what the script brings next', next(0.1), next(0.9)],
    ['whether shots glance off', struck('hurt'), struck('glance')],
    ['which way is the dead end', fork('.....#', '......'), fork('......', '.....#')],
    ['where an objective stands on a scrolling map', depot(0), depot(7)],
    ['when a gate will open', gates(100), gates(200)],
    ['when a gate will shut', cycling({ open: 60, closed: 90 }), cycling({ open: 900, closed: 90 })],
  ])('when they differ in %s', (_, ...stages) => {
    const { shows, reacts } = parting(name, stages);
    expect(shows).toBeGreaterThan(20);
    expect(reacts).toBeGreaterThanOrEqual(shows + lag);
    expect(reacts).toBeLessThan(Infinity);
  });
}

describe('expert flies two stages alike until 6 ticks after they look different', () => knowsNoMore('expert', 6));
describe('novice does so for 18 ticks', { tags: 'long' }, () => knowsNoMore('novice', 18));
