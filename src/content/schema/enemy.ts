import * as v from 'valibot';
import {
  about,
  FLIGHTS,
  flag,
  fraction,
  list,
  nameIn,
  number,
  offset,
  period,
  pixels,
  points,
  spriteName,
  text,
  ticks,
  turn,
  whole,
  written,
} from './fields.js';

const health = number(0.1, 1_000_000);
const hatch = v.strictObject({
  enemy: nameIn('enemies'),
  every: whole(10, 36_000),
  count: v.optional(whole(1, 12), 1),
});

const partSchema = v.strictObject({
  enemy: nameIn('enemies'),
  x: offset,
  y: offset,
  mirror: about('Adds a second part, mirrored along this axis.', v.optional(v.picklist(['x', 'y']))),
  orbit: about('Degrees a tick around the boss.', v.optional(turn, 0)),
  sway: about('Pixels in and out.', v.optional(pixels, 4)),
});

const phaseSchema = v.strictObject({
  name: text(40),
  health,
  gun: nameIn('patterns'),
  patrol: about(
    'A figure of eight around its station.',
    v.optional(v.strictObject({ width: pixels, height: pixels, period }), { width: 0, height: 0, period: 600 }),
  ),
  flight: about('How ships move during this phase.', v.optional(v.picklist(FLIGHTS))),
  hatch: v.optional(hatch),
  parts: about('Enemies mounted on the boss as this phase begins.', v.optional(list(partSchema, 0, 8), [])),
});

export const enemySchema = v.strictObject({
  sprite: about('A built-in sprite: "file" or "file#tag".', spriteName),
  scale: v.optional(number(0.25, 4), 1),
  opacity: v.optional(number(0.3, 1), 1),
  tint: v.optional(v.pipe(v.string(), written(/^#[0-9a-fA-F]{6}$/, 'a colour written "#rrggbb"')), '#ffffff'),
  faces: about(
    'The way that the art points, if it turns to face its course.',
    v.optional(v.picklist(['down', 'left'])),
  ),
  spin: about('Degrees a tick.', v.optional(turn, 0)),
  radius: about('Of its hitbox, in pixels.', number(2, 200)),
  health: v.optional(health, 1),
  points: v.optional(points, 100),
  speed: about('Pixels a tick.', v.optional(number(0, 40), 0)),
  gun: about('The pattern that it fires.', v.optional(nameIn('patterns'))),
  role: about(
    '"harmless" is safe to touch, an "objective" must be destroyed, "cover" stops enemy shots.',
    v.optional(v.picklist(['foe', 'harmless', 'objective', 'cover']), 'foe'),
  ),
  drop: about('The pickup that it leaves.', v.optional(nameIn('pickups'))),
  splits: about(
    'Breaks into other enemies when killed.',
    v.optional(v.strictObject({ into: nameIn('enemies'), count: whole(1, 8) })),
  ),
  farewell: about('A pattern fired once, as it dies.', v.optional(nameIn('patterns'))),
  terrain: about(
    'What it does when it meets a solid.',
    v.optional(v.picklist(['slide', 'bounce', 'explode']), 'slide'),
  ),
  falls: about('Gravity pulls it.', flag),
  hover: about('Halts for a while, `depth` pixels in.', v.optional(v.strictObject({ depth: pixels, ticks }))),
  swerve: about(
    'Arcs towards the middle, `turn` degrees a tick.',
    v.optional(v.strictObject({ after: ticks, ticks, turn })),
  ),
  chase: about('Turns towards the nearest player.', v.optional(v.strictObject({ ticks, turn: number(0, 30) }))),
  zigzag: about('Tacks from side to side.', v.optional(v.strictObject({ angle: number(0, 85), every: period }))),
  weave: about('Waves across its course.', v.optional(v.strictObject({ width: pixels, period: whole(20, 3600) }))),
  dash: about(
    'Stops, warns, then charges at `boost` times its speed.',
    v.optional(v.strictObject({ after: ticks, warning: whole(20, 600), boost: number(1, 10) })),
  ),
  blink: about('Teleports.', v.optional(v.strictObject({ every: whole(30, 3600), distance: pixels }))),
  trap: about('Drops when a player passes below.', v.optional(v.strictObject({ range: pixels }))),
  armour: about(
    'Shuts and opens. While shut, it can neither be hurt nor fire.',
    v.optional(v.strictObject({ open: period, closed: period })),
  ),
  hatch: about('Launches other enemies.', v.optional(hatch)),
  mend: about('Heals its neighbours.', v.optional(v.strictObject({ every: period, range: pixels, amount: health }))),
  dive: about(
    'Leaves its formation to dive at a player.',
    v.optional(v.strictObject({ every: whole(60, 36_000), speed: number(1, 12) })),
  ),
  boss: about(
    'For a "boss" step. Its station, `x` and `y`, is a share of the field.',
    v.optional(v.strictObject({ title: text(40), x: fraction, y: fraction, phases: list(phaseSchema, 1, 12) })),
  ),
});

export type EnemyKind = v.InferOutput<typeof enemySchema>;
export type BossKind = NonNullable<EnemyKind['boss']>;
export type Part = v.InferOutput<typeof partSchema>;
