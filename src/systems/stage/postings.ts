import type { StepOf } from '../../content/schema/script.js';
import { hasNothingElseToFight, isStandingTarget } from '../../content/script-facts.js';
import type { TileMap } from '../../content/tile-map.js';
import { attach } from '../../core/attach.js';
import type { Point } from '../../core/maths.js';
import { inView, isOnScreen } from '../../core/space.js';
import type { World } from '../../core/world.js';
import { spawnGate, spawnOnTile, standingPlace } from '../../prefabs/fixtures.js';
import { foes } from '../combat/foes.js';
import { warpIn } from './warp-in.js';

/** A tile is filled this far before its enemy would show. */
const JUST_OUT_OF_SIGHT = 40;

type Posting = StepOf<'populate' | 'gates'>;

/** Fills marked tiles as they near a view that scrolls, and notes the awaited marks that have come into view. */
export function postingSystem(world: World): void {
  const { state, map } = world;
  if (!map) return;
  for (const posting of state.postings) {
    const step = world.script[posting.step] as Posting;
    const reach = JUST_OUT_OF_SIGHT + (step.do === 'gates' ? map.tile : world.content.enemies[step.enemy].radius);
    const near = posting.waiting.filter(({ x, y }) => inView(world, x, y, -reach));
    for (const centre of near) {
      if (fill(world, map, step, centre)) posting.waiting.splice(posting.waiting.indexOf(centre), 1);
    }
  }
  noteLandmarks(world);
}

export function noteLandmarks(world: World): void {
  const { state } = world;
  if (state.scroll && state.unseen.length > 0) state.unseen = state.unseen.filter((mark) => !isMarkInView(world, mark));
}

/** Whether a mark is in view, or has scrolled by. Players who have the view must come to it again. */
export function isPlaceReached(world: World, mark: string): boolean {
  return !world.state.unseen.includes(mark) || isMarkInView(world, mark);
}

function isMarkInView(world: World, mark: string): boolean {
  return (world.map?.find(mark) ?? []).some(({ x, y }) => inView(world, x, y));
}

/** Plays a step that fills tiles. A long map could hold more than the capacity, so one that scrolls fills them late. */
export function post(world: World, index: number): void {
  const { state } = world;
  const map = world.map as TileMap;
  const step = world.script[index] as Posting;
  const centres = map.find(step.tile);
  if (map.scrolls && (step.do === 'gates' || world.content.enemies[step.enemy].role !== 'objective')) {
    state.postings = [
      ...state.postings.filter((other) => other.step !== index),
      { step: index, waiting: [...centres] },
    ];
  } else {
    for (const centre of centres) fill(world, map, step, centre);
  }
}

/** Says whether the tile is now filled. */
function fill(world: World, map: TileMap, step: Posting, centre: Point): boolean {
  if (step.do === 'gates') return spawnGate(world, map, step, centre) !== undefined;
  const { Position, Objective } = world.components;
  const kind = world.content.enemies[step.enemy];
  const { x, y } = standingPlace(map, kind, centre);
  if (foes(world).some((other) => Position.x[other] === x && Position.y[other] === y)) return true;
  const placed = spawnOnTile(world, map, step, centre);
  if (placed === undefined) return false;
  if (isStandingTarget(kind) && hasNothingElseToFight(world.content)) attach(world, placed, Objective);
  if (!map.scrolls || isOnScreen(world, placed)) warpIn(world, placed);
  return true;
}
