import * as v from 'valibot';
import { cueSchema } from './cues.js';
import {
  about,
  angle,
  colour,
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
  angle: about('Turns its art, and all that is mounted on it.', v.optional(angle, 0)),
  orbit: about('Degrees a tick around what it is mounted on.', v.optional(turn, 0)),
  sway: about('Pixels in and out.', v.optional(pixels, 4)),
  swing: about(
    'Swings `angle` degrees each way, with all that is mounted on it. `lag` is in ticks.',
    v.optional(v.strictObject({ angle: number(-180, 180), period: whole(20, 3600), lag: v.optional(ticks, 0) })),
  ),
  shields: about('What it is mounted on cannot be hurt while it lasts.', flag),
});

const gunSchema = v.strictObject({
  pattern: nameIn('patterns'),
  x: v.optional(offset, 0),
  y: v.optional(offset, 0),
  mirror: about('Adds a second gun, mirrored along this axis.', v.optional(v.picklist(['x', 'y']))),
  delay: about('Ticks more before its first volley.', v.optional(ticks, 0)),
});
const guns = about('More guns, each with its own place and cooldown.', v.optional(list(gunSchema, 0, 8), []));

const phaseSchema = v.strictObject({
  name: text(40),
  health,
  sprite: about('The form that the boss takes, from this phase on.', v.optional(spriteName)),
  x: about('Its station in this phase, as a share of the field.', v.optional(fraction)),
  y: v.optional(fraction),
  limit: about('The phase ends, and pays nothing, after this many ticks.', v.optional(period)),
  bonus: about('Points for winning it at once, with no hit taken. They drain with time.', v.optional(points)),
  gun: v.optional(nameIn('patterns')),
  guns,
  path: about(
    'Flown in place of the patrol. If it ends, the boss patrols around its end.',
    v.optional(nameIn('paths')),
  ),
  cues: about('Steps played as the phase begins.', v.optional(list(cueSchema, 0, 12), [])),
  patrol: about(
    'A figure of eight around its station.',
    v.optional(v.strictObject({ width: pixels, height: pixels, period }), { width: 0, height: 0, period: 600 }),
  ),
  flight: about('How ships move during this phase.', v.optional(v.picklist(FLIGHTS))),
  hatch: v.optional(hatch),
  sheds: about('The parts of earlier phases blow off as it begins.', flag),
  parts: about('Enemies mounted on the boss as this phase begins.', v.optional(list(partSchema, 0, 8), [])),
});

export const enemySchema = v.strictObject({
  sprite: about('A built-in sprite: "file" or "file#tag".', spriteName),
  scale: v.optional(number(0.25, 4), 1),
  opacity: v.optional(number(0.3, 1), 1),
  tint: v.optional(colour, '#ffffff'),
  faces: about(
    'The way that the art points, if it turns to face its course.',
    v.optional(v.picklist(['down', 'left', 'right'])),
  ),
  spin: about('Degrees a tick.', v.optional(turn, 0)),
  radius: about('Of its hitbox, in pixels.', number(2, 200)),
  health: v.optional(health, 1),
  points: v.optional(points, 100),
  speed: about('Pixels a tick.', v.optional(number(0, 40), 0)),
  gun: about('The pattern that it fires.', v.optional(nameIn('patterns'))),
  guns,
  role: about(
    '"harmless" is safe to touch, an "objective" must be destroyed, "cover" stops enemy shots. A "wall" fills its tile until it is destroyed.',
    v.optional(v.picklist(['foe', 'harmless', 'objective', 'cover', 'wall']), 'foe'),
  ),
  shots: about(
    'Shots "hurt" it, "glance" off it, or "pass" their damage to what it is mounted on or follows.',
    v.optional(v.picklist(['hurt', 'glance', 'pass']), 'hurt'),
  ),
  ground: about('It moves with the ground, and ships fly over it.', flag),
  goal: about('It cannot be hurt, and a ship takes it by touching it: an exit, or the switch of a gate.', flag),
  clings: about('On a marked tile, it is turned to stand on the floor, ceiling or wall beside it.', flag),
  parts: about('Enemies mounted on it. They may have parts of their own.', v.optional(list(partSchema, 0, 8), [])),
  tail: about(
    'A chain of segments that follows it, `spacing` pixels apart, and may end in a `tip`.',
    v.optional(
      v.strictObject({
        enemy: nameIn('enemies'),
        count: whole(1, 40),
        spacing: number(4, 200),
        tip: v.optional(nameIn('enemies')),
      }),
    ),
  ),
  path: about('The path that it flies first. Its behaviours begin when that ends.', v.optional(nameIn('paths'))),
  drop: about('The pickup that it leaves.', v.optional(nameIn('pickups'))),
  splits: about(
    'Breaks into other enemies when killed.',
    v.optional(v.strictObject({ into: nameIn('enemies'), count: whole(1, 8) })),
  ),
  farewell: about('A pattern fired once, as it dies.', v.optional(nameIn('patterns'))),
  explodes: about(
    'Soon after it is killed, it hurts the enemies within `radius` and turns their bullets there into stardust.',
    v.optional(v.strictObject({ radius: pixels, damage: health })),
  ),
  stardust: about('The motes that it sheds. By default, it goes by its radius.', v.optional(whole(0, 500))),
  secret: about("Killing or taking it finds one of the stage's secrets.", flag),
  material: about('Ice shatters when it is destroyed, where anything else burns.', v.optional(v.picklist(['ice']))),
  terrain: about(
    'What it does when it meets a solid.',
    v.optional(v.picklist(['slide', 'bounce', 'explode', 'pass']), 'slide'),
  ),
  falls: about('Gravity pulls it.', flag),
  hover: about(
    'Starts to brake after flying `depth` pixels, and goes on after `ticks`.',
    v.optional(v.strictObject({ depth: pixels, ticks })),
  ),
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
    'Leaves its formation to dive at a player, or to fly a `path` and return.',
    v.optional(v.strictObject({ every: whole(60, 36_000), speed: number(1, 12), path: v.optional(nameIn('paths')) })),
  ),
  boss: about(
    'For a "boss" or "midboss" step. Its station, `x` and `y`, is a share of the field.',
    v.optional(v.strictObject({ title: text(40), x: fraction, y: fraction, phases: list(phaseSchema, 1, 12) })),
  ),
});

export type EnemyKind = v.InferOutput<typeof enemySchema>;
export type BossKind = NonNullable<EnemyKind['boss']>;
export type Part = v.InferOutput<typeof partSchema>;
export type ExtraGun = v.InferOutput<typeof gunSchema>;
export type BossPhase = v.InferOutput<typeof phaseSchema>;
