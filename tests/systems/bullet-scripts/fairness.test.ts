import { describe, expect, it } from 'vitest';
import { BUDGETS } from '../../../src/content/bullet-scripts/limits.js';
import { markDead } from '../../../src/core/entities.js';
import { attachGun } from '../../../src/prefabs/gun.js';
import { clearEnemyFire } from '../../../src/systems/combat/clearing.js';
import { guard } from '../../../src/systems/combat/guard.js';
import { oneBullet, range } from '../../support/scripts.js';
import { all, enemyBullets, has, ofType, orbAt, placeOf, shotAt } from '../../support/world.js';

const fire = (fields) => ({ do: 'fire', ...fields });
const forEver = (...steps) => ({ do: 'repeat', steps });
const STREAM = { script: [fire({ repeat: 1000, every: 1, speed: 0.1 })] };
const countAfter = ({ world, play }, ticks) => play(ticks) && enemyBullets(world).length;

describe('fairness', () => {
  it.each([
    ['off screen', { x: -300 }, 0],
    ['within the fire margin', { x: -250 }, 0],
    ['at point-blank range', { distance: 400 }, 0],
    ['anywhere else', { x: -230, distance: 400 }, 1],
  ])('decides on a muzzle %s', (_, muzzle, count) =>
    expect(countAfter(range({ script: [fire(muzzle)] }), 1)).toBe(count),
  );

  it("holds a guarded gun's fire, while its script goes on", () => {
    const scene = range(STREAM);
    scene.play(5);
    guard(scene.world, scene.gun, 10);
    expect([countAfter(scene, 10), countAfter(scene, 5)]).toEqual([5, 10]);
  });

  it.each([
    ['dies', ({ world, gun }) => markDead(world, gun)],
    ['is armed anew', ({ world, gun }) => attachGun(world, gun, 'tested', 1000)],
  ])("ends a gun's scripts when it %s", (_, interrupt) => {
    const scene = range(STREAM);
    scene.play(5);
    interrupt(scene);
    expect([countAfter(scene, 5), all(scene.world, 'Thread')]).toEqual([5, []]);
  });

  it('retires a stopped bullet and an idle carrier at the end of their life', () => {
    const script = [fire({ speed: 0 }), fire({ speed: 0, carrier: true, script: [{ do: 'wait', ticks: 9999 }] })];
    const scene = range({ script, life: 50 });
    const left = (ticks) => [countAfter(scene, ticks), all(scene.world, 'Carrier').length];
    expect([left(49), left(1)]).toEqual([
      [1, 1],
      [0, 0],
    ]);
  });

  it.each([
    [50, 1],
    [60, 0],
  ])('brings a bullet back from just beyond the view, and no further (%d ticks out)', (wait, count) => {
    const script = [fire({ angle: 180, speed: 5, script: [{ do: 'steer', wait, speed: -5 }] })];
    expect(countAfter(range({ script }), 130)).toBe(count);
  });

  it('retires a carrier that has gone far beyond the view', () => {
    const { world, play } = range({ script: [fire({ carrier: true, angle: 180, speed: 10, script: STREAM.script })] });
    expect([25, 10].map((ticks) => play(ticks) && all(world, 'Carrier').length)).toEqual([1, 0]);
  });

  it('clears carriers with the bullets, as a nova or the end of a phase does', () => {
    const scene = range({ script: [fire({ carrier: true, speed: 0, script: STREAM.script })] });
    expect(countAfter(scene, 5)).toBe(4);
    clearEnemyFire(scene.world);
    expect(countAfter(scene, 5)).toBe(0);
  });

  it('leaves nothing of a script on the next bullet from the pool', () => {
    const { world, play } = range(oneBullet({ do: 'steer', turn: 5, ticks: 500 }, { do: 'vanish', wait: 3 }));
    play(10);
    const bullet = orbAt(world, 100, 100, { speed: 1 });
    play(10);
    expect([has(world, bullet, 'Steering'), placeOf(world, bullet)]).toEqual([false, { x: 100, y: 110 }]);
  });
});

describe('budgets', () => {
  const ROOMY = { capacity: { bullets: 8000, actors: 100 } };

  it('put off the rest of a long loop, and lose none of it', () => {
    const scene = range({ script: [{ do: 'repeat', times: BUDGETS.workPerScript * 2.5, steps: [] }, fire()] });
    expect([countAfter(scene, 2), countAfter(scene, 1)]).toEqual([0, 1]);
  });

  it("stop the tick's work, however many scripts spin", () => {
    const spin = [{ do: 'repeat', times: BUDGETS.workPerScript - 100, steps: [] }, { do: 'vanish' }];
    const scene = range({ script: [fire({ ring: 12, script: spin })] });
    expect([1, 1, 1, 1].map((ticks) => countAfter(scene, ticks))).toEqual([12, 7, 2, 0]);
  });

  it('cap the shots of one script, and of all', () => {
    const flood = [forEver(fire({ ring: 1e9 }))];
    expect(countAfter(range({ script: flood }, ROOMY), 1)).toBe(BUDGETS.shotsPerScript);
    expect(countAfter(range({ script: flood, alongside: [flood, flood] }, ROOMY), 1)).toBe(BUDGETS.shotsPerTick);
  });

  it('skip a run that is too deep, and go on', () => {
    const routines = { deeper: [{ do: 'run', routine: 'deeper' }, fire()] };
    expect(countAfter(range({ script: [{ do: 'run', routine: 'deeper' }], routines }), 1)).toBe(BUDGETS.stack / 2 + 1);
  });

  it("leave room for players' shots and for enemies when bullets and carriers breed", () => {
    const script = [{ do: 'run', routine: 'breed' }];
    const breed = [
      forEver(fire({ ring: 3, speed: 0.1, script }), fire({ carrier: true, speed: 0, script }), { do: 'yield' }),
    ];
    const scene = range({ script, routines: { breed } }, { capacity: { bullets: 80, actors: 40 } });
    expect([countAfter(scene, 20), scene.world.actors.size]).toEqual([70, 30]);
    expect(shotAt(scene.world, 10, 10)).toBeDefined();
  });
});

describe('a bullet that may not split where it is', () => {
  const patterns = { pieces: { emitters: [{ shape: 'ring', count: 4, speed: 0.1 }] } };
  const bomb = (fields) => ({ emitters: [{ shape: 'fan', speed: 1, split: { after: 5, into: 'pieces' }, ...fields }] });

  it('splits as soon as it may', () => {
    const scene = range(bomb({ y: -170 }), { patterns });
    expect([countAfter(scene, 15), countAfter(scene, 10)]).toEqual([1, 4]);
  });

  it.each([
    ['by the edge', { x: -260, speed: 0.1 }],
    ['by a ship', { y: 355, speed: 2, accelerate: { by: 0.2, to: 0.1 } }],
  ])('is retired if it stays %s', (_, fields) => {
    const { world, play } = range(bomb(fields), { patterns });
    expect(ofType(play(40), 'bullet-cleared')).toHaveLength(1);
    expect(enemyBullets(world)).toEqual([]);
  });
});
