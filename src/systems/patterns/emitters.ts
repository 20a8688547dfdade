import { DIFFICULTIES, type EntrySide } from '../../content/schema/fields.js';
import type { Emitter, EmitterOf, Pattern } from '../../content/schema/pattern.js';
import { hasRoomForBullet } from '../../core/bullets.js';
import { angleOf, clamp, cos, type Point } from '../../core/maths.js';
import { between } from '../../core/random.js';
import { edgePoint, inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { spawnBeam } from '../../prefabs/beam.js';
import { spawnScriptCarriers } from '../../prefabs/script.js';
import { randomPlayer } from '../player/ships.js';
import { isPointBlank } from './fairness.js';
import { launch } from './launch.js';

/** Fires each emitter once, with no timing, and leaves any script to a carrier: for a dying enemy or a splitting bullet. */
export function firePatternOnce(world: World, source: number, pattern: Pattern): void {
  for (const emitter of pattern.emitters) fireEmitter(world, source, emitter, 0, 0);
  spawnScriptCarriers(world, source, pattern);
}

/** Fires one repeat of one emitter, and says whether it could. */
export function fireEmitter(world: World, source: number, emitter: Emitter, repeat: number, volley: number): boolean {
  if (DIFFICULTIES.indexOf(world.setup.difficulty) < DIFFICULTIES.indexOf(emitter.difficulty)) return false;
  if (!hasRoomForBullet(world) && emitter.shape !== 'beam') return false;
  if (emitter.shape === 'wall') {
    fireWall(world, emitter, repeat);
    return true;
  }
  const { Position } = world.components;
  const muzzle = { x: Position.x[source] + emitter.x, y: Position.y[source] + emitter.y };
  if (isPointBlank(world, muzzle)) return false;
  const hand = emitter.alternate && volley % 2 === 1 ? -1 : 1;
  const centre = aimOf(world, emitter.aim, muzzle) + hand * (emitter.angle + emitter.turn * repeat);
  const count = countOf(world, emitter);
  for (let i = 0; i < count; i++) {
    const across = count === 1 ? 0 : i / (count - 1) - 0.5;
    const angle = centre + (emitter.shape === 'ring' ? (i * 360) / count : across * emitter.spread);
    if (emitter.shape === 'beam') spawnBeam(world, source, emitter, angle, hand);
    else launch(world, emitter, muzzle, angle, repeat, hand);
  }
  return true;
}

function aimOf(world: World, aim: EmitterOf<'fan'>['aim'], from: Point): number {
  if (aim === 'random') return between(world.state.random, 0, 360);
  const target = aim === 'player' ? randomPlayer(world) : undefined;
  if (target === undefined) return inwardAngle(world);
  const { Position } = world.components;
  return angleOf(Position.x[target] - from.x, Position.y[target] - from.y);
}

/** A fan grows by pairs, so one that has a bullet down its middle keeps it. */
function countOf(world: World, { shape, count }: Exclude<Emitter, { shape: 'wall' }>): number {
  if (shape === 'beam' || count === 1) return count;
  const scaled = count * world.difficulty.density;
  return Math.max(1, shape === 'ring' ? Math.round(scaled) : count + 2 * Math.round((scaled - count) / 2));
}

function fireWall(world: World, emitter: EmitterOf<'wall'>, repeat: number): void {
  const { Position } = world.components;
  const { camera, random } = world.state;
  const { width, height } = world.content.stage.field;
  const angle = inwardAngle(world, emitter.from);
  const [axis, span] = cos(angle) === 0 ? (['x', width] as const) : (['y', height] as const);
  const target = randomPlayer(world);
  const near = target === undefined ? span / 2 : Position[axis][target] - camera[axis];
  const gap = emitter.gap / Math.sqrt(world.difficulty.density);
  const middle = clamp(near + between(random, -emitter.stray, emitter.stray), gap, span - gap);
  for (let along = emitter.spacing / 2; along < span; along += emitter.spacing) {
    const start = wallStart(world, emitter.from, along / span);
    if (Math.abs(along - middle) < gap / 2 || isPointBlank(world, start)) continue;
    launch(world, emitter, start, angle, repeat, 1);
  }
}

/** A point on the far edge of the view's last tile belongs to the next tile, which may be solid. */
function wallStart(world: World, side: EntrySide, along: number): Point {
  const [edge, inside] = [edgePoint(world, side, along, 0), edgePoint(world, side, along, -1)];
  return world.terrain?.blocks(edge.x, edge.y) && !world.terrain.blocks(inside.x, inside.y) ? inside : edge;
}
