import { describe, expect, it } from 'vitest';
import { MOST_EFFECTS } from '../../../../src/browser/view/effects.js';
import { frameOf } from '../../../../src/browser/view/power/looks.js';
import { spawnEnemy } from '../../../../src/prefabs/enemy.js';
import { raysOf } from '../../../../src/systems/player/laser.js';
import { startOverdrive } from '../../../../src/systems/scoring/overdrive.js';
import { followPlayers } from '../../../../src/systems/stage/camera.js';
import { CAVE, placeOf } from '../../../support/world.js';
import { screenWith } from './screen.js';

const FIRE = { fire: true };
const PLAIN = { hasGpu: false };
const LASER = { weapon: 'laser', level: 3 };

function faceTarget({ world, ship }) {
  const { x, y } = placeOf(world, ship);
  spawnEnemy(world, { enemy: 'tough', x, y: y - 200, pace: 0 });
}

it.each(['basic', 'splatter', 'fragment', 'bomb', 'laser'])('%s has its own muzzle flash and impact', (weapon) => {
  const screen = screenWith({ loadout: { weapon, level: 2 } });
  faceTarget(screen);
  const seen = new Set();
  for (let tick = 0; tick < 40; tick++) {
    screen.play(1, FIRE);
    for (const { sprite, frame } of screen.stamps) if (/muzzles|hits/.test(sprite)) seen.add(`${sprite} ${frame}`);
  }
  expect(seen).toEqual(new Set([`fx-muzzles ${frameOf(weapon)}`, `fx-hits ${frameOf(weapon)}`]));
});

describe('the Laser', () => {
  it('is a beam for each ray while it is held, and one wider beam under focus', () => {
    const screen = screenWith({ showing: PLAIN, loadout: LASER });
    screen.play(20, FIRE);
    const beams = screen.of('fx-ray');
    expect(beams).toHaveLength(raysOf(screen.world, screen.ship).length);
    screen.play(20, { ...FIRE, focus: true });
    expect(screen.of('fx-ray')).toHaveLength(1);
    expect(screen.of('fx-ray')[0].scaleY).toBeGreaterThan(2 * beams[0].scaleY);
    screen.play(1);
    expect(screen.of('fx-ray')).toEqual([]);
  });

  it('follows the ship between ticks', () => {
    const screen = screenWith({ loadout: LASER });
    screen.play(20, FIRE);
    const [before] = screen.of('fx-ray');
    const { x, y } = placeOf(screen.world, screen.ship);
    screen.drawnAt = () => ({ x: x - 3, y });
    screen.draw();
    expect(screen.of('fx-ray')[0].x).toBeCloseTo(before.x - 3);
  });

  it('points left when the ship does, and ends in a splash on the wall', () => {
    const screen = screenWith({ stage: CAVE, showing: PLAIN, loadout: LASER });
    const { Position } = screen.world.components;
    [Position.x[screen.ship], Position.y[screen.ship]] = [1100, 600];
    followPlayers(screen.world, 1);
    screen.play(2, { x: -1 });
    screen.play(12, { ...FIRE, focus: true });
    const [beam] = screen.of('fx-ray');
    expect(beam.x - (beam.scaleX * 64) / 2).toBeCloseTo(840, 0);
    expect(screen.of('fx-hits')[0].x).toBeCloseTo(840, 0);
  });
});

describe('at 240 hits a second', () => {
  function hammer(showing, placeAt) {
    const screen = screenWith({ showing });
    let most = 0;
    for (let hit = 0; hit < 240; hit++) {
      screen.show({ type: 'hit', name: 'bomb', ...placeAt(hit) });
      if (hit % 4 === 3) screen.play(1);
      most = Math.max(most, screen.stamps.length);
    }
    return { most, added: screen.added };
  }

  it('impacts take a small share of the effects', () => {
    const { most } = hammer({}, (hit) => ({ x: (hit * 97) % 540, y: (hit * 61) % 720 }));
    expect(most).toBeGreaterThan(20);
    expect(most).toBeLessThan(MOST_EFFECTS / 6);
  });

  it('reduced flashing lets one place flash three times, and reduced motion throws no sparks', () => {
    const { added } = hammer({ reducedFlashing: true, reducedMotion: true }, () => ({ x: 200, y: 200 }));
    expect(added.map(({ sprite }) => sprite)).toEqual(['fx-hits', 'fx-hits', 'fx-hits']);
  });
});

it('shows a hit again after a rewind', () => {
  const screen = screenWith({ showing: { reducedMotion: true } });
  for (const tick of [500, 100]) {
    screen.world.state.tick = tick;
    screen.show({ type: 'hit', x: 200, y: 200 });
  }
  expect(screen.added).toHaveLength(2);
});

it.each([true, false])('fire looks hotter in overdrive (GPU: %s)', (hasGpu) => {
  const screen = screenWith({ showing: { hasGpu }, loadout: { weapon: 'basic', level: 3 } });
  screen.play(20, FIRE);
  expect(screen.of('fx-heat')).toEqual([]);
  startOverdrive(screen.world, screen.ship);
  screen.play(1, FIRE);
  expect(screen.of('fx-heat')).not.toEqual([]);
});

it('tethers trailing wingmen under focus, and no others', () => {
  const locks = (ship, focus) => {
    const screen = screenWith({ ship, loadout: { wingmen: 3 } });
    screen.play(40, { focus });
    return screen.of('fx-ray').length;
  };
  expect([locks('kestrel', true), locks('kestrel', false), locks('swift', true)]).toEqual([3, 0, 0]);
});

it('leaves smoke behind missiles, which clears', () => {
  const screen = screenWith({ ship: 'swift', loadout: { wingmen: 1 } });
  screen.play(20, FIRE);
  expect(screen.of('fx-contrail').length).toBeGreaterThan(5);
  screen.play(120);
  expect(screen.of('fx-contrail')).toEqual([]);
});
