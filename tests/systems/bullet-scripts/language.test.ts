import { describe, expect, it } from 'vitest';
import { Side } from '../../../src/components/values.js';
import { createGame } from '../../../src/game/create-game.js';
import { step } from '../../../src/game/step.js';
import { spawnEnemy } from '../../../src/prefabs/enemy.js';
import { drawBullets } from '../../../src/systems/drawing/particles.js';
import { stageWith } from '../../content/stages.js';
import { plainScene } from '../../support/scene.js';
import { oneBullet, range, shotsOf } from '../../support/scripts.js';
import { all, enemyBullets, has, headingOf, hurt, placeOf, speedOf, velocityOf } from '../../support/world.js';

const fire = (fields) => ({ do: 'fire', ...fields });
const near = (x, y) => ({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });

describe('a fire step', () => {
  it.each([
    ['goes ahead at 3', [fire()], [[0, 90, 3]]],
    ['aims at the player', [fire({ aim: 'player', angle: 10 })], [[0, 109.462, 3]]],
    ['makes a fan', [fire({ count: 3, spread: 40 })], [70, 90, 110].map((angle) => [0, angle, 3])],
    ['makes a ring', [fire({ ring: 3, speed: '1 + $n' })], [90, 210, 330].map((angle, n) => [0, angle, 1 + n])],
    ['fires nothing at a count of 0', [fire({ count: '$rank' })], []],
    [
      'repeats',
      [fire({ wait: 2, repeat: 3, every: 5, angle: '$i * 10' })],
      [0, 1, 2].map((i) => [2 + 5 * i, 90 + 10 * i, 3]),
    ],
    [
      'follows its last shot, or the middle of its last fan',
      [fire({ count: 2, spread: 20, speed: 2 }), fire({ aim: 'last', angle: 5, speed: 0.5, plus: 'last' })],
      [
        [0, 80, 2],
        [0, 100, 2],
        [0, 95, 2.5],
      ],
    ],
    ['follows an aim step', [{ do: 'aim', angle: 30, speed: 4 }, fire({ aim: 'last', plus: 'last' })], [[0, 120, 4]]],
    [
      'adds to its own motion',
      [fire({ angle: 20, script: [fire({ aim: 'own', angle: 5, speed: 1, plus: 'own' })] })],
      [
        [0, 110, 3],
        [1, 115, 4],
      ],
    ],
  ])('%s', (_, script, shots) => expect(shotsOf({ script })).toEqual(shots));

  it('fires from its muzzle, and aims from there', () => {
    const { world, play } = range({ script: [fire({ x: 100, y: 320, distance: 10 * Math.SQRT2, aim: 'player' })] });
    play(1);
    const [bullet] = enemyBullets(world);
    expect(placeOf(world, bullet)).toEqual(near(360, 510));
    play(1);
    expect(headingOf(world, bullet)).toBe(135);
  });

  it('chooses a kind, a hue and a size, as an emitter does', () => {
    const look = { bullet: 'moon', hue: 'green', size: 1.5 };
    const bullets = { moon: { sprite: 'bullet-heavy', radius: 10, hue: 'red', size: 2 } };
    const pattern = { emitters: [{ shape: 'fan', ...look }], script: [fire(look), fire({ bullet: 'moon' })] };
    const { world, play } = range(pattern, { bullets });
    play(1);
    const { Bullet, Hitbox } = world.components;
    const looks = enemyBullets(world).map((bullet) => {
      const { sprite, hue, size } = world.tables.bullets.kinds[Bullet.kind[bullet]];
      return [sprite, hue, size, Hitbox.radius[bullet]];
    });
    expect(looks).toEqual([
      ['bullet-heavy', 'green', 3, 30],
      ['bullet-heavy', 'green', 3, 30],
      ['bullet-heavy', 'red', 2, 20],
    ]);
  });

  it('sends out a carrier, which is no bullet and ends with its script', () => {
    const { world, play } = range({ script: [fire({ carrier: true, angle: 90, script: [fire({ wait: 10 })] })] });
    play(5);
    expect([all(world, 'Carrier').length, all(world, 'Bullet').length]).toEqual([1, 0]);
    play(7);
    expect(all(world, 'Carrier')).toEqual([]);
    expect(enemyBullets(world).map((bullet) => placeOf(world, bullet))).toEqual([near(240, 180)]);
  });
});

describe('a bullet', () => {
  const velocityAfter = (ticks, script, stage) => {
    const { world, play } = range(oneBullet(...script), stage);
    play(2 + ticks);
    return velocityOf(world, enemyBullets(world)[0]);
  };

  it.each([
    ['slows evenly', 5, { do: 'steer', speed: 0, ticks: 10 }, [0, 1]],
    ['changes its speed by some', 20, { do: 'steer', speed: 3, change: 'by', ticks: 10 }, [0, 5]],
    ['gains speed each tick', 20, { do: 'steer', speed: 0.1, change: 'each-tick', ticks: 10 }, [0, 3]],
    ['turns the shorter way', 5, { do: 'steer', angle: 240, ticks: 20 }, [1, Math.sqrt(3)]],
    ['turns each tick, the long way too', 27, { do: 'steer', turn: 10, ticks: 27 }, [2, 0]],
    ['turns by a part of a degree', 1, { do: 'steer', angle: -0.9 }, [0.031415, 1.99975]],
    ['drifts', 20, { do: 'drift', ahead: 1, aside: 3, ticks: 10 }, [3, 3]],
  ])('%s', (_, ticks, change, [x, y]) => expect(velocityAfter(ticks, [change])).toEqual(near(x, y)));

  it('drifts by the heading of the stage', () => {
    expect(velocityAfter(2, [{ do: 'drift', ahead: 1, aside: 3 }], { heading: 'right' })).toEqual(near(-3, 3));
  });

  it('stops, and aims at where the player is by then', () => {
    const { world, ship, play } = range(
      oneBullet({ do: 'steer', speed: 0 }, { do: 'steer', wait: 30, aim: 'player', speed: 4 }),
    );
    play(20);
    const [bullet] = enemyBullets(world);
    expect(speedOf(world, bullet)).toBe(0);
    world.components.Position.x[ship] = 20;
    world.components.Position.y[ship] = placeOf(world, bullet).y;
    play(20);
    expect(velocityOf(world, bullet)).toEqual(near(-4, 0));
    expect(has(world, bullet, 'Script')).toBe(false);
  });

  it('points the way that it will go, while it is stopped', () => {
    const { world, play } = range({ script: [fire({ bullet: 'needle', angle: -45, speed: 0 })] });
    const scene = plainScene();
    play(5);
    drawBullets(world, scene, 1);
    expect(scene.particles[`bullet-needle ${Side.enemies}`]).toEqual([{ x: 270, y: 180, rotation: Math.PI / 4 }]);
  });

  it('takes a script from an emitter, with its hand and its repeat', () => {
    const script = [{ do: 'steer', angle: '$1 * 90', speed: '1 + $2' }];
    const { world, play } = range({
      cooldown: 5,
      emitters: [{ shape: 'fan', alternate: true, repeat: 2, every: 1, script }],
    });
    play(10);
    expect(enemyBullets(world).map((bullet) => velocityOf(world, bullet))).toEqual(
      [-1, -2, 1, 2].map((x) => near(x, 0)),
    );
  });
});

describe('a routine', () => {
  const routines = { shoot: [fire({ angle: '$1', speed: '$2' })] };
  const run = (fields) => ({ do: 'run', routine: 'shoot', ...fields });

  it("has the parameters that it is given, 1 for the rest, or else its caller's", () => {
    const outer = [run({ with: ['$1 * 2'] }), run(), fire({ speed: '$2' })];
    const script = [{ do: 'run', routine: 'outer', with: [10, 5] }, fire({ speed: '$2' })];
    expect(shotsOf({ script, routines: { ...routines, outer } })).toEqual([
      [0, 110, 1],
      [0, 100, 5],
      [0, 90, 5],
      [0, 90, 1],
    ]);
  });

  it('leaves the rounds of the repeats around it as they were', () => {
    const twice = [{ do: 'repeat', times: 2, steps: [run({ with: ['$1 + $i'] })] }];
    const script = [
      { do: 'repeat', times: 2, steps: [{ do: 'run', routine: 'twice', with: ['$i * 10'] }, fire({ speed: '$i' })] },
    ];
    const shots = shotsOf({ script, routines: { ...routines, twice } });
    expect(shots.map(([, angle, speed]) => [angle, speed])).toEqual([
      [90, 1],
      [91, 1],
      [90, 0],
      [100, 1],
      [101, 1],
      [90, 1],
    ]);
  });

  it('can end by running itself for ever', () => {
    const again = [fire({ angle: '$1' }), { do: 'run', wait: 1, routine: 'again', with: ['$1 + 1'] }];
    expect(shotsOf({ script: [{ do: 'run', routine: 'again' }], routines: { again } }, 200).at(-1)).toEqual([
      199, 290, 3,
    ]);
  });
});

describe('a gun', () => {
  it('warns, runs its scripts side by side, and cools down when the last has ended', () => {
    const { world, gun, play } = range({
      warning: 5,
      cooldown: 10,
      script: [fire()],
      alongside: [[fire({ wait: 20 })]],
    });
    const ticks = Array.from({ length: 45 }, (_, tick) => tick).filter(() =>
      play(1).some(({ type }) => type === 'enemy-shot'),
    );
    expect(ticks).toEqual([5, 25, 41]);
    expect(world.components.Gun.volleys[gun]).toBe(1);
  });

  it('flies as it steers, within the view, and halts when its volley ends', () => {
    const { world, gun, play } = range({
      script: [
        { do: 'steer', angle: 90, speed: 5 },
        { do: 'wait', ticks: 100 },
      ],
    });
    play(11);
    expect(placeOf(world, gun)).toEqual(near(220, 180));
    play(80);
    expect(placeOf(world, gun)).toEqual(near(31, 180));
    play(20);
    expect([has(world, gun, 'Steered'), speedOf(world, gun)]).toEqual([false, 0]);
  });

  it('takes its parts with it', () => {
    const enemies = { tough: { parts: [{ enemy: 'dummy', x: 40, y: 0, sway: 0 }] } };
    const pattern = {
      script: [
        { do: 'steer', speed: 5 },
        { do: 'wait', ticks: 9 },
      ],
    };
    const { world, gun } = range(pattern, { enemies });
    for (let tick = 0; tick < 2; tick++) step(world);
    expect([gun, ...all(world, 'Attachment')].map((body) => placeOf(world, body))).toEqual([
      near(270, 185),
      near(310, 185),
    ]);
  });

  it('leaves the script of its farewell running where it died', () => {
    const patterns = { last: { script: [fire({ repeat: 3, every: 10, speed: 0 })] } };
    const { world, gun, play } = range({ script: [] }, { patterns, enemies: { tough: { farewell: 'last' } } });
    hurt(world, gun, 1000, 0);
    play(40);
    expect(enemyBullets(world).map((bullet) => placeOf(world, bullet))).toEqual(Array(3).fill(near(270, 180)));
  });
});

it.each([
  ['1 + 2 * 3 - 8 / 4', 5],
  ['-(1 + 2) * -2 - -1', 7],
  ['10 - 4 - 3', 3],
  ['7.5 % 2 + .5 + 1. + 1e1', 13],
  ['$rank * 4 + $rand * 4 + $9', 4],
  ['sin(30) + cos(180) + abs(-3) + floor(2.9)', 4.5],
  ['5 + 1 / 0 + 1 % 0', 5],
  ['1e999 * 1e999 / 1e8', 10],
])('%s is %d', (speed, value) => expect(shotsOf({ script: [fire({ speed })] }, 1)).toEqual([[0, 90, value]]));

it('takes $rank from the difficulty', () => {
  const enemies = { caster: { sprite: 'buoy', radius: 10, gun: 'ranked' } };
  const stage = stageWith({ enemies, patterns: { ranked: { script: [fire({ ring: '1 + $rank * 20' })] } } });
  const counts = ['easy', 'normal', 'hard', 'brutal'].map((difficulty) => {
    const world = createGame({ stage, difficulty });
    spawnEnemy(world, { enemy: 'caster', x: 270, y: 180 });
    for (let tick = 0; tick < 25; tick++) step(world);
    return enemyBullets(world).length;
  });
  expect(counts).toEqual([1, 7, 14, 21]);
});
