import { expect, test } from 'vitest';
import { chase, placeInView, withinReach } from '../../../src/browser/input/chase.js';
import { query } from '../../../src/core/query.js';
import { createGame } from '../../../src/game/create-game.js';
import { step } from '../../../src/game/step.js';

const QUIET = {
  format: 'starwake-stage',
  version: 1,
  id: 'quiet',
  name: 'Quiet',
  script: [{ do: 'calm', wait: 9999 }],
};
const FLIGHTS = { free: {}, rail: { flight: 'rail' }, thrust: { flight: 'thrust', gravity: 0.15, heading: 'right' } };
const cases = Object.keys(FLIGHTS).flatMap((flight) => ['kestrel', 'swift', 'bastion'].map((ship) => [flight, ship]));

test.each(cases)('in %s flight the %s comes to rest on the pointer, facing the way that it came', (flight, name) => {
  const world = createGame({ stage: { ...QUIET, ...FLIGHTS[flight] }, ship: name });
  const [ship] = query(world, [world.components.Player]);
  for (const [pointer, facing] of [
    [{ x: 480, y: 200 }, 1],
    [{ x: 60, y: 500 }, -1],
    [{ x: 9000, y: -9000 }, 1],
  ]) {
    const target = () => withinReach(world, ship, pointer);
    const gaps = Array.from({ length: 300 }, () => {
      step(world, [chase(world, ship, target())]);
      const { x, y } = placeInView(world, ship);
      return Math.hypot(x - target().x, y - target().y);
    });
    expect(Math.max(...gaps.slice(-60))).toBeLessThan(flight === 'thrust' ? 6.5 : 1);
    expect(world.components.Player.facing[ship]).toBe(flight === 'thrust' ? facing : 1);
  }
});

test('a ship hovers on the pointer under the gravity in force, not the one that the stage began with', () => {
  const script = [{ do: 'shift', heading: 'right', flight: 'thrust', gravity: 0.25 }, ...QUIET.script];
  const world = createGame({ stage: { ...QUIET, version: 2, script } });
  const [ship] = query(world, [world.components.Player]);
  for (let tick = 0; tick < 300; tick++) step(world, [chase(world, ship, { x: 270, y: 300 })]);
  expect(world.state.gravity).toBe(0.25);
  expect(Math.abs(placeInView(world, ship).y - 300)).toBeLessThan(1);
});
