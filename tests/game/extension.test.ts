import { addComponent } from 'bitecs';
import { describe, expect, it } from 'vitest';
import { dealDamage, randomBetween } from '../../src/game/extension.js';
import { PHASES } from '../../src/game/systems.js';
import {
  addSystem,
  attach,
  createWorld,
  defineComponent,
  detach,
  hasComponent,
  markDead,
  query,
  restore,
  snapshot,
  spawnActor,
  spawnBullet,
  spawnEnemy,
  status,
  step,
} from '../../src/index.js';
import { spawnPlayer } from '../../src/prefabs/player.js';
import { faultOf } from '../content/stages.js';

const ORB = { bullet: 'orb', x: 100, y: 100, angle: 0, speed: 1 };

describe('a component of your own', () => {
  it("never shares a name with one of the game's, if it starts with a small letter", () => {
    expect(Object.keys(createWorld().components).filter((name) => !/^[A-Z]/.test(name))).toEqual([]);
  });

  function marked() {
    const world = createWorld();
    const Mark = defineComponent(world, 'Mark', ['data']);
    const marks = () => query(world, [Mark]).map((entity) => Mark.data[entity]);
    return { world, Mark, marks };
  }

  it('is kept by a snapshot, on actors and on bullets, in this world and in another', () => {
    const [{ world, Mark, marks }, twin] = [marked(), marked()];
    const entities = [spawnActor(world, ORB), spawnBullet(world, ORB), spawnEnemy(world, { enemy: 'drone', ...ORB })];
    for (const [i, entity] of entities.entries()) attach(world, entity, Mark, { data: i + 0.5 });
    const unmarked = spawnBullet(world, ORB);
    const saved = snapshot(world);
    detach(world, entities[0], Mark);
    markDead(world, entities[1]);
    attach(world, unmarked, Mark, { data: 9 });
    step(world);
    expect(marks()).toEqual([2.5, 9]);
    restore(world, saved);
    restore(twin.world, saved);
    expect([marks(), twin.marks()]).toEqual(Array(2).fill([0.5, 1.5, 2.5]));
  });

  it.each([
    ['attach', attach],
    ["bitECS's addComponent", addComponent],
  ])('does not pass from a dead bullet to the next, when given by %s', (_, give) => {
    const world = createWorld();
    const Mark = defineComponent(world, 'Mark');
    const first = spawnBullet(world, { ...ORB, ticks: 1 });
    give(world, first, Mark);
    expect(Object.keys(snapshot(world).bullets.components)).toContain('Mark');
    step(world);
    expect(spawnBullet(world, ORB)).toBe(first);
    expect(hasComponent(world, first, Mark)).toBe(false);
  });

  it('stops a restore into a world that lacks it, which is left as it was', () => {
    const { world, Mark } = marked();
    attach(world, spawnActor(world, ORB), Mark);
    const [bare, different] = [createWorld(), createWorld()];
    defineComponent(different, 'Mark', ['size']);
    for (const other of [bare, different]) {
      expect(faultOf(() => restore(other, snapshot(world)))).toMatch(/needs the component "Mark".*\[data\]/);
      expect(status(other).entities).toBe(0);
    }
  });

  it.each([
    [/already has a component called "Health"/, (world) => defineComponent(world, 'Health')],
    [/^name: must be a name/, (world) => defineComponent(world)],
    [/^fields: must be a list/, (world) => defineComponent(world, 'Sail', { area: 1 })],
    [
      /unknown field "dta". Did you mean "data"/,
      (world, Mark) => attach(world, spawnActor(world, ORB), Mark, { dta: 1 }),
    ],
    [/^data: must be a finite number/, (world, Mark) => attach(world, spawnActor(world, ORB), Mark, { data: 0 / 0 })],
    [/^entity: must be an entity of this world, not undefined/, (world, Mark) => attach(world, undefined, Mark)],
    [
      /^component: .* defineComponent adds to, not an object/,
      (world) => attach(world, spawnActor(world, ORB), { area: [] }),
    ],
    [/^component: .* not undefined/, (world) => attach(world, spawnActor(world, ORB), undefined, { area: 1 })],
    [/a bullet cannot lose/, (world) => detach(world, spawnBullet(world, ORB), world.components.Velocity)],
    [/unknown phase "force". Did you mean "forces"/, (world) => addSystem(world, 'force', () => {})],
    [/^target: must be an enemy or a ship/, (world) => dealDamage(world, spawnActor(world, ORB), 1)],
    [/^damage: must be 0 or more/, (world) => dealDamage(world, spawnPlayer(world), -1)],
    [/^system: must be a function/, (world) => addSystem(world, 'forces')],
  ])('is refused with %s', (message, misuse) => {
    const { world, Mark } = marked();
    expect(faultOf(() => misuse(world, Mark))).toMatch(message);
  });
});

describe('a system of your own', () => {
  it('runs once a tick at the end of its phase, in its own world alone', () => {
    const [world, other] = [createWorld(), createWorld()];
    const bullet = spawnBullet(world, ORB);
    const seen = [];
    for (const phase of PHASES.toReversed())
      addSystem(world, phase, () => seen.push([phase, world.components.Position.x[bullet]]));
    addSystem(world, 'cleanup', () => seen.push('last'));
    step(other);
    step(world);
    const moved = PHASES.indexOf('motion');
    expect(seen).toEqual([...PHASES.map((phase, i) => [phase, i < moved ? 100 : 101]), 'last']);
  });
});

describe('a rule of your own', () => {
  it.each([
    [0, 100, 1],
    [undefined, 0, 0],
  ])('kills for player %s, with %i points and %i drops', (player, score, drops) => {
    const world = createWorld({ enemies: { pod: { sprite: 'mite', radius: 9, health: 3, drop: 'heal' } } });
    const { Enemy, Pickup } = world.components;
    spawnPlayer(world);
    spawnEnemy(world, { enemy: 'pod', x: 100, y: 100 });
    addSystem(world, 'aftermath', () => {
      for (const enemy of query(world, [Enemy])) dealDamage(world, enemy, 1, player);
    });
    for (let tick = 0; tick < 3; tick++) step(world);
    expect([query(world, [Enemy]), status(world).score, query(world, [Pickup]).length]).toEqual([[], score, drops]);
  });

  it('hurts a ship once, and then it is invulnerable for a while', () => {
    const world = createWorld();
    const ship = spawnPlayer(world);
    const [{ health }] = status(world).players;
    for (let i = 0; i < 2; i++) dealDamage(world, ship, 1);
    expect(status(world).players).toMatchObject([{ health: health - 1, hitsTaken: 1 }]);
  });

  it('draws the same random numbers after a restore', () => {
    const world = createWorld();
    const saved = snapshot(world);
    const draw = () => [1, 2, 3].map(() => randomBetween(world, 5, 9));
    const first = draw();
    restore(world, saved);
    expect([draw(), new Set(first).size]).toEqual([first, 3]);
  });
});

describe('an enemy of your own', () => {
  const kite = { sprite: 'mite', radius: 12, health: 7, gun: 'tail' };
  const patterns = { tail: { emitters: [{ shape: 'ring', count: 5 }] } };

  it('joins the built-in ones in that world alone', () => {
    const world = createWorld({ enemies: { kite }, patterns });
    const [own] = ['kite', 'drone'].map((enemy) => spawnEnemy(world, { enemy, x: 0, y: 0 }));
    expect([world.components.Health.current[own], status(world).entities]).toEqual([7, 2]);
    expect(faultOf(() => spawnEnemy(createWorld(), { enemy: 'kite', x: 0, y: 0 }))).toMatch(/unknown enemy "kite"/);
  });

  it.each([
    [{ enemies: { kite } }, /^enemies.kite.gun: unknown pattern "tail"/],
    [{ enemies: { kite: { ...kite, radius: 0 } }, patterns }, /^enemies.kite.radius: /],
    [{ enemies: { kite: { ...kite, sprite: 'mitte' } }, patterns }, /^enemies.kite.sprite: unknown sprite/],
    [{ enemys: {} }, /enemys/],
  ])('is checked as in a stage file: %#', (options, message) => {
    expect(faultOf(() => createWorld(options))).toMatch(message);
  });

  it('is not looked for in the arguments that Array.map passes', () => {
    expect([0, 1].map(createWorld).map((world) => status(world).entities)).toEqual([0, 0]);
  });
});
