import { clamp, type Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import type { Effect, EffectSink } from '../effects.js';
import { LINE_HEIGHT, type NumberStyle, typeset, widthOf } from './numerals.js';
import { isRecent, perWorld } from './per-world.js';

const LIFE = 46;
const RISE = { vy: -1.3, drag: 0.07 };
/** How far a pop-up rises in all, and so how far above or below another must be. */
const CLEARANCE = LINE_HEIGHT + -RISE.vy / RISE.drag;
/** A sum stops growing at this age, so that it is plainly of the kills just made. */
const LONGEST_SUM = 90;
export const MOST_POP_UPS = 8;

/** Its place is in the view, which it keeps up with. */
interface PopUp extends Point {
  width: number;
  points: number;
  tick: number;
  /** When the first of its points came. */
  since: number;
  glyphs: Effect[];
}

const boardOf = perWorld(() => ({ popUps: [] as PopUp[] }));

/** Rising text, moved if need be to lie wholly in view. */
export function caption(
  effects: EffectSink,
  world: World,
  at: Point,
  text: string,
  style: NumberStyle,
  life = LIFE,
): Effect[] {
  const { x, y } = inside(world, at, widthOf(text, style));
  const look = { sprite: 'digits', y, life, scale: style.scale, fadeFrom: 0.75 };
  const rise = effects.showing.reducedMotion ? {} : RISE;
  const glyphs = typeset(text, style).map(({ frame, across }) => ({ ...look, ...rise, frame, x: x + across }));
  for (const glyph of glyphs) effects.add(glyph);
  return glyphs;
}

export function inside({ state: { camera }, content }: World, { x, y }: Point, width: number): Point {
  const { field } = content.stage;
  return {
    x: clamp(x, camera.x + width / 2 + 4, camera.x + field.width - width / 2 - 4),
    y: clamp(y, camera.y + CLEARANCE, camera.y + field.height - LINE_HEIGHT),
  };
}

/** Shows points where they were won. It takes in any pop-up that it would overlap, and shows their sum. */
export function popUp(effects: EffectSink, world: World, at: Point, won: number, style: NumberStyle): void {
  const { tick, camera } = world.state;
  const board = boardOf(world);
  // Room for one more digit, which a sum may need.
  const width = widthOf(`${won}0`, style);
  const placed = inside(world, at, width);
  const [x, y] = [placed.x - camera.x, placed.y - camera.y];
  const shown = board.popUps.filter((other) => isRecent(world, other.tick, LIFE));
  const overlapped = shown.filter(
    (other) => Math.abs(other.x - x) < (other.width + width) / 2 && Math.abs(other.y - y) < CLEARANCE,
  );
  const summed = overlapped.filter((other) => tick - other.since < LONGEST_SUM);
  const points = summed.reduce((sum, other) => sum + other.points, won);
  const since = Math.min(tick, ...summed.map((other) => other.since));
  board.popUps = shown.filter((other) => !overlapped.includes(other)).slice(1 - MOST_POP_UPS);
  for (const gone of shown) if (!board.popUps.includes(gone)) for (const glyph of gone.glyphs) glyph.life = 0;
  const glyphs = caption(effects, world, placed, String(points), style);
  board.popUps.push({ x, y, width: widthOf(`${points}0`, style), points, tick, since, glyphs });
}
