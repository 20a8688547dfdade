import { hasComponent } from 'bitecs';
import type { Hue } from '../../content/schema/bullet.js';
import type { Script } from '../../content/schema/bullet-script.js';
import { DIFFICULTIES } from '../../content/schema/fields.js';
import type { Pattern } from '../../content/schema/pattern.js';
import type { Point } from '../../core/maths.js';
import type { World } from '../../core/world.js';

/** Where a volley will come from, as an offset from its gun, and what it will be. */
export interface Charge extends Point {
  bullet?: string;
  hue?: Hue;
}

const patternOf = (world: World, gun: number): Pattern =>
  world.tables.patterns.kinds[world.components.Gun.pattern[gun]];

/** How far a gun is through the warning of its volley, from 0 to 1. Nothing, if it is not warning of one. */
export function chargeOf(world: World, gun: number): number | undefined {
  const { Volley } = world.components;
  if (!hasComponent(world, gun, Volley)) return undefined;
  const { warning } = patternOf(world, gun);
  return warning > 0 && Volley.time[gun] <= warning ? Volley.time[gun] / warning : undefined;
}

/** One for each muzzle of a gun's pattern. A wall, or a muzzle that a script works out, shows at the gun itself. */
export function chargesOf(world: World, gun: number): Charge[] {
  const { emitters, script = [], alongside = [] } = patternOf(world, gun);
  const rank = DIFFICULTIES.indexOf(world.setup.difficulty);
  const firing = emitters.filter(({ difficulty }) => DIFFICULTIES.indexOf(difficulty) <= rank);
  const all: Charge[] = [
    ...firing.map((emitter) => ({ x: 0, y: 0, ...emitter })),
    ...[script, ...alongside].flatMap(firedBy),
  ];
  const distinct = all.filter((one, i) => all.findIndex(({ x, y }) => x === one.x && y === one.y) === i);
  return distinct.length > 0 ? distinct : [{ x: 0, y: 0 }];
}

function firedBy(script: Script): Charge[] {
  const fixed = (amount: unknown): number => (typeof amount === 'number' ? amount : 0);
  return script.flatMap((step) => {
    if (step.do === 'repeat') return firedBy(step.steps);
    return step.do === 'fire' ? [{ x: fixed(step.x), y: fixed(step.y), bullet: step.bullet, hue: step.hue }] : [];
  });
}
