import { expect, it } from 'vitest';
import { drawBeamSources, LANE_ART } from '../../../src/browser/view/beams.js';
import { drawWarnings } from '../../../src/browser/view/warnings.js';
import { spawnBeam } from '../../../src/prefabs/beam.js';
import { beamSystem } from '../../../src/systems/patterns/beam.js';
import { all, enemyAt, runSystems, worldWith } from '../../support/world.js';

const SOURCE = { x: 100, y: 100 };

/** A beam that points down and warns for 20 ticks. */
function warning(showing = {}) {
  const world = worldWith({ enemies: { gun: {} } });
  const gun = enemyAt(world, 'gun', SOURCE.x, SOURCE.y);
  spawnBeam(world, gun, { x: 0, y: 0, warning: 20, ticks: 20, width: 30, sweep: 0 }, 90, 1);
  const after = (ticks) => {
    const stamps = [];
    const warnings = { clear() {}, stamp: (sprite, stamp) => stamps.push({ sprite, ...stamp }) };
    runSystems(world, ticks, beamSystem);
    drawWarnings(world, { warnings, atlas: { still: (name) => name } }, () => SOURCE, showing);
    return stamps;
  };
  return { world, after };
}

it('a lane covers all that a beam will burn, until it is lit', () => {
  const { world, after } = warning();
  const [lane, ...chevrons] = after(1);
  const length = world.components.Beam.length[all(world, 'Beam')[0]];
  expect(lane).toMatchObject({ sprite: 'fx-lane', x: SOURCE.x, y: SOURCE.y + length / 2 });
  expect([lane.scaleX * LANE_ART, lane.scaleY * LANE_ART]).toEqual([length, 30]);
  expect(chevrons.length).toBeGreaterThan(length / 60);
  expect(chevrons.filter(({ x, y }) => x !== SOURCE.x || y < SOURCE.y || y > SOURCE.y + length)).toEqual([]);
  expect(after(18)[0].alpha).toBeGreaterThan(lane.alpha);
  expect(after(1)).toEqual([]);
});

it('a beam has a source only once it is lit', () => {
  const { world, after } = warning();
  const sourcesAfter = (ticks) => {
    const stamps = [];
    const beamSources = { clear() {}, stamp: (_, stamp) => stamps.push(stamp) };
    after(ticks);
    drawBeamSources(world, { beamSources, atlas: { still() {} } }, () => SOURCE);
    return stamps;
  };
  expect([sourcesAfter(19), sourcesAfter(1)]).toMatchObject([[], [SOURCE]]);
});

it('chevrons run away from the gun, and stand still with reduced motion', () => {
  const moves = [false, true].map((reducedMotion) => {
    const { world, after } = warning({ reducedMotion });
    const before = after(1)[1].y;
    world.state.tick += 2;
    return Math.sign(after(1)[1].y - before);
  });
  expect(moves).toEqual([1, 0]);
});
