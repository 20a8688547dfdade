import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  angleOf,
  approach,
  clamp,
  cos,
  distanceToRay,
  MISS,
  RADIANS_PER_DEGREE,
  sin,
  timeOfImpact,
  turnTowards,
  wrapAngle,
} from '../../src/core/maths.js';
import { random } from '../../src/core/random.js';
import { raycast } from '../../src/core/raycast.js';
import { CAVE, SEEDED, worldWith } from '../support/world.js';

const real = (min, max) => fc.double({ min, max, noNaN: true });

describe('trigonometry', () => {
  it('is within 1e-8 of the platform sine and cosine', () => {
    for (let degrees = -1080; degrees <= 1080; degrees += 0.37) {
      expect(Math.abs(sin(degrees) - Math.sin(degrees * RADIANS_PER_DEGREE))).toBeLessThan(1e-8);
      expect(Math.abs(cos(degrees) - Math.cos(degrees * RADIANS_PER_DEGREE))).toBeLessThan(1e-8);
    }
  });

  it('is exact at right angles, so straight shots never drift', () => {
    const angles = [-180, -90, 0, 90, 180, 270];
    expect(angles.map((angle) => sin(angle) + 0)).toEqual([0, -1, 0, 1, 0, -1]);
    expect(angles.map((angle) => cos(angle) + 0)).toEqual([-1, 0, 1, 0, -1, 0]);
  });

  it('finds a direction to within 0.0001 degrees, at any length', () => {
    for (let degrees = -179.9; degrees < 180; degrees += 0.29) {
      for (const size of [1e-6, 1, 1e6]) {
        const radians = degrees * RADIANS_PER_DEGREE;
        expect(Math.abs(angleOf(Math.cos(radians) * size, Math.sin(radians) * size) - degrees)).toBeLessThan(1e-4);
      }
    }
    expect(angleOf(0, 0)).toBe(0);
  });

  it('wraps, and turns the short way round', () => {
    expect([190, -190, 180, 725].map((angle) => wrapAngle(angle))).toEqual([-170, 170, -180, 5]);
    expect(turnTowards(170, -170, 5)).toBe(175);
    expect(turnTowards(0, -3, 5)).toBe(-3);
  });
});

describe('distances', () => {
  it('clamps and approaches without overshooting', () => {
    expect([clamp(-1, 0, 2), clamp(1, 0, 2), clamp(3, 0, 2)]).toEqual([0, 1, 2]);
    expect([approach(0, 10, 3), approach(9, 10, 3), approach(0, -10, 3)]).toEqual([3, 10, -3]);
  });

  it('sweeps to the first moment of contact', () => {
    const coordinate = real(-100, 100);
    const isFirstContact = (x, y, dx, dy, radius) => {
      const time = timeOfImpact(x, y, dx, dy, radius);
      const distanceAt = (t) => Math.hypot(x + dx * t, y + dy * t);
      if (time !== MISS) expect(distanceAt(time)).toBeLessThan(radius + 1e-5);
      for (let t = 0; t < Math.min(time, 1); t += 0.02) expect(distanceAt(t)).toBeGreaterThan(radius - 1e-5);
    };
    fc.assert(fc.property(coordinate, coordinate, coordinate, coordinate, real(1, 60), isFirstContact), SEEDED);
    expect(timeOfImpact(-10, 0, 20, 0, 5)).toBe(0.25);
  });

  it('measures to the side and to both ends of a ray', () => {
    expect([distanceToRay(5, 3, 0, 10), distanceToRay(-4, 3, 0, 10), distanceToRay(14, 3, 0, 10)]).toEqual([3, 5, 5]);
  });
});

describe('random numbers', () => {
  const draw = (seed, count) => {
    const state = { seed };
    return Array.from({ length: count }, () => random(state));
  };

  it('depend on the seed alone', () => {
    expect(draw(7, 20)).toEqual(draw(7, 20));
    expect(draw(7, 20)).not.toEqual(draw(8, 20));
  });

  it('fill 0 to 1 evenly', () => {
    const tenths = Array(10).fill(0);
    for (const value of draw(0, 20_000)) tenths[Math.floor(value * 10)]++;
    expect(tenths).toHaveLength(10);
    for (const count of tenths) expect(Math.abs(count - 2000)).toBeLessThan(150);
  });
});

describe('raycast', () => {
  it('stops at the first solid on the way', () => {
    const { map } = worldWith(CAVE);
    expect(raycast(map, 700, 600, 400, 0)).toBe(0.25);
    expect(raycast(map, 700, 200, 400, 0)).toBe(MISS);
    const isFirstSolid = (x, y, dx, dy) => {
      const time = raycast(map, x, y, dx, dy);
      for (let t = 0; t < Math.min(time, 1) - 1e-6; t += 0.01) expect(map.blocks(x + dx * t, y + dy * t)).toBe(false);
      if (time !== MISS) expect(map.blocks(x + dx * time, y + dy * time, 0.001)).toBe(true);
    };
    const off = (min, max) => fc.integer({ min, max }).map((value) => value + 0.37);
    fc.assert(fc.property(off(0, 1599), off(0, 799), off(-900, 900), off(-900, 900), isFirstSolid), SEEDED);
  });
});
