import type { Point } from '../../core/maths.js';
import { anyAngle, around, chanceAt, within } from './bursts.js';
import type { EffectSink } from './effect.js';

// The shapes that fire takes. Each stays within one and a half times its `size` of where it began.

/** Of every sheet of fire. */
export const FIREBALL_RADIUS = 56;
const LEAST = { medium: 18, large: 34 };

/** `size` is the radius of its fire, and `radius` that of what blew up. */
interface Blast {
  at: Point;
  size: number;
  radius: number;
  delay: number;
}
type Shape = (effects: EffectSink, blast: Blast) => void;

export function fireball(effects: EffectSink, at: Point, radius: number, life: number, delay = 0, to = at): void {
  const drag = 0.14;
  const flight = { x: at.x, y: at.y, vx: (to.x - at.x) * drag, vy: (to.y - at.y) * drag, drag };
  effects.add({ sprite: 'fx-explosion', ...flight, ...burning(radius), life, delay });
}

/** A jet of fire from a point. */
export function flame(
  effects: EffectSink,
  at: Point,
  rotation: number,
  length: number,
  life: number,
  delay: number,
): void {
  effects.add({
    sprite: 'fx-flame',
    ...around(at, rotation, length / 2),
    ...burning(length / 2),
    rotation,
    spin: 0,
    life,
    delay,
  });
}

function burning(radius: number) {
  const endScale = radius / FIREBALL_RADIUS;
  const turning = { rotation: anyAngle(), spin: within(-0.012, 0.012) };
  return { ...turning, scale: endScale * 0.8, endScale, fadeFrom: 0.7, additive: true };
}

/** One sheet of fire, which is `flatness` times as wide as it is long. */
function flash(effects: EffectSink, sprite: string, { at, size, radius, delay }: Blast, reach = 1, flatness = 1): void {
  const life = 18 + radius / 4;
  effects.add({ sprite, x: at.x, y: at.y, ...burning(size * reach), scaleY: flatness, life, delay, fadeFrom: 0.45 });
}

/** Without a GPU every pixel costs time, so fire keeps closer. */
const spread = (effects: EffectSink, most: number): number => (effects.showing.hasGpu ? most : 1);

const billows: Shape = (effects, { at, size, radius, delay }) => {
  const lobes = Math.floor(effects.showing.hasGpu ? 3 + radius / 12 : radius / 17);
  const turn = anyAngle();
  for (let i = 0; i < lobes; i++) {
    const to = around(at, turn + (i / lobes) * 2 * Math.PI, size * within(0.55, 0.9));
    fireball(effects, at, size * within(0.4, 0.6), within(20, 30), delay + within(1, 2 + radius / 6), to);
  }
  fireball(effects, at, size, 22 + radius / 4, delay);
};

const star: Shape = (effects, blast) => flash(effects, 'fx-starburst', blast, spread(effects, 1.5));
const whirl: Shape = (effects, blast) => flash(effects, 'fx-whirl', blast, spread(effects, 1.3));

const hoop: Shape = (effects, blast) => {
  flash(effects, 'fx-fire-ring', blast, spread(effects, 1.35), within(0.55, 1));
  flash(effects, 'fx-starburst', blast, 0.6);
};

/** The hull splits, and fire spurts from the cracks. */
const jets: Shape = (effects, { at, size, radius, delay }) => {
  const count = Math.floor(within(3, effects.showing.hasGpu ? 6 : 4));
  const turn = anyAngle();
  for (let i = 0; i < count; i++) {
    const rotation = turn + ((i + within(-0.2, 0.2)) / count) * 2 * Math.PI;
    flame(effects, at, rotation, size * within(0.75, 1) * spread(effects, 1.5), 22 + radius / 4, delay + i);
  }
  fireball(effects, at, size * 0.55, 18 + radius / 4, delay);
};

/** A fireball, and another shape that bursts out of it. */
const cored =
  (shape: Shape): Shape =>
  (effects, blast) => {
    shape(effects, { ...blast, delay: blast.delay + 3 });
    fireball(effects, blast.at, blast.size * 0.75, 22 + blast.radius / 4, blast.delay);
  };

const SHAPES = {
  small: [star, whirl, hoop, star, billows],
  medium: [billows, jets, hoop, whirl, star],
  large: [billows, jets, cored(hoop), cored(star)],
};

/** One of the shapes that suit its size. */
export function blastFire(effects: EffectSink, blast: Blast): void {
  const { at, radius } = blast;
  const shapes = radius >= LEAST.large ? SHAPES.large : radius >= LEAST.medium ? SHAPES.medium : SHAPES.small;
  shapes[Math.floor(chanceAt(at) * shapes.length)](effects, blast);
}
