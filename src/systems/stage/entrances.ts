import { crowdScale } from '../../content/scaling.js';
import type { EntrySide } from '../../content/schema/fields.js';
import { capsOf, type StepOf } from '../../content/schema/script.js';
import { between, pick } from '../../core/random.js';
import { edgePoint, inView, inwardAngle } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { type Placing, placeEnemy } from '../../prefabs/enemy.js';
import { WIDEST_SOLID_HALF } from '../../prefabs/motion.js';
import { startOfPath } from '../../prefabs/path.js';
import { crowd, largestCrowd } from './crowd.js';
import { speedScale } from './pressure.js';
import { warpIn } from './warp-in.js';

/** A random entrance keeps this share of its side clear at each end. */
const CLEAR_OF_EDGES = 0.1;
const TRIES_AGAINST_TERRAIN = 8;

interface Entrance extends Omit<Placing, 'x' | 'y'> {
  from: EntrySide;
  along?: number;
  behind?: number;
  angle: number;
}

/** Brings an enemy in from just off screen, or at the start of its path. Where terrain is in the way, it looks for an opening. */
function enter(world: World, { from, along, behind = 0, angle, pace = 1, ...placing }: Entrance): void {
  const kind = world.content.enemies[placing.enemy];
  const { path = kind.path } = placing;
  const outside = kind.radius * 1.5 + behind;
  for (let attempt = 0; attempt < TRIES_AGAINST_TERRAIN; attempt++) {
    const share =
      attempt === 0 && along !== undefined ? along : between(world.state.random, CLEAR_OF_EDGES, 1 - CLEAR_OF_EDGES);
    const edge = edgePoint(world, from, share, outside);
    if (!path && kind.terrain !== 'pass' && world.terrain?.blocks(edge.x, edge.y, WIDEST_SOLID_HALF)) continue;
    const start = path ? startOfPath(world, path, edge, placing) : edge;
    const enemy = placeEnemy(world, {
      ...placing,
      ...start,
      angle: inwardAngle(world, from) + angle,
      pace: pace * speedScale(world),
    });
    if (enemy !== undefined && path && inView(world, start.x, start.y)) warpIn(world, enemy);
    return;
  }
}

/** Lets in the members of each group whose turn has come. They wait while a stream's crowd is at its largest. */
export function admitGroups(world: World): void {
  const { state, script } = world;
  if (state.groups.length === 0) return;
  const most = largestCrowd(world);
  for (const group of state.groups) {
    const step = script[group.step] as StepOf<'spawn'>;
    if (group.timer > 0) group.timer--;
    // An empty field always has room, even for a pair.
    const room = Math.max(0, most - (step.mirror ? 2 : 1));
    while (group.timer === 0 && group.entered < step.count && crowd(world) <= room) {
      admitMember(world, step, group.entered++);
      group.timer = step.gap;
    }
  }
  state.groups = state.groups.filter((group) => group.entered < (script[group.step] as StepOf<'spawn'>).count);
}

function admitMember(world: World, step: StepOf<'spawn'>, index: number): void {
  const { enemy, from, at, count, angle, path, flip } = step;
  const along = at === undefined ? undefined : at + (((step.to ?? at) - at) * index) / Math.max(1, count - 1);
  const behind = step.vee * Math.abs(index - (count - 1) / 2);
  const offset = { x: step.offset.x + step.stagger.x * index, y: step.offset.y + step.stagger.y * index };
  const member = { enemy, from, behind, path, offset };
  enter(world, { ...member, along, angle, flip, drop: index === count - 1 ? step.drop : undefined });
  if (step.mirror)
    enter(world, { ...member, along: along === undefined ? undefined : 1 - along, angle: -angle, flip: !flip });
}

/** The steady trickle, which pressure makes quicker and larger. */
export function admitStream(world: World): void {
  const { stream, pressure, random } = world.state;
  if (!stream) return;
  stream.timer--;
  if (stream.timer > 0) return;
  const step = world.script[stream.step] as StepOf<'stream'>;
  const { sooner, more } = world.content.stage.pressure;
  const { cap, maxCap } = capsOf(step);
  if (crowd(world) >= Math.min(maxCap, Math.floor(cap + more * pressure))) return;
  stream.timer = Math.max(Math.min(step.floor, step.every), step.every - sooner * pressure) / crowdScale(world);
  enter(world, {
    enemy: pick(random, step.enemies),
    from: pick(random, step.from),
    angle: between(random, -step.scatter, step.scatter),
    pace: between(random, step.slowest, step.fastest),
  });
}
