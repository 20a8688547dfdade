import { cos, type Point, RADIANS_PER_DEGREE, sin } from '../../core/maths.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { Blend } from './blending.js';
import type { Showing } from './effect.js';
import type { PixiScene } from './pixi-scene.js';

export const BEAM_SPRITES = ['fx-lane', 'fx-chevron', 'fx-beam-source'];
/** Of `fx-lane`, its length and the width between its rails. */
export const LANE_ART = 32;
/** A lane that was any narrower would have no room for its chevrons. */
const LEAST_WIDTH = 16;
/** In widths of the lane, and widths a tick. */
const CHEVRONS = { gap: 1.4, pace: 0.05 };
/** A lane grows more solid over the last ticks of its warning. */
const URGENT_TICKS = 30;
/** The width of a beam whose source is drawn at a scale of 1. */
const SOURCE_ART_WIDTH = 20;

/** Rounds off the start of each beam that is lit. */
export function drawBeamSources(
  world: World,
  { beamSources, atlas }: PixiScene,
  drawnAt: (entity: number) => Point,
): void {
  const { Beam } = world.components;
  beamSources.clear();
  for (const beam of query(world, [Beam])) {
    if (Beam.warning[beam] > 0) continue;
    const look = { rotation: Beam.angle[beam] * RADIANS_PER_DEGREE, scale: Beam.width[beam] / SOURCE_ART_WIDTH };
    beamSources.stamp(atlas.still('fx-beam-source'), { ...drawnAt(beam), ...look });
  }
}

/** Marks all that each beam is about to burn, with chevrons that run the way it will fire. */
export function drawBeamLanes(
  world: World,
  { warnings, atlas }: PixiScene,
  drawnAt: (entity: number) => Point,
  { reducedMotion }: Showing,
): void {
  const { Beam } = world.components;
  for (const beam of query(world, [Beam])) {
    const [start, angle, length, ticksLeft] = [drawnAt(beam), Beam.angle[beam], Beam.length[beam], Beam.warning[beam]];
    if (ticksLeft <= 0) continue;
    const along = (reach: number): Point => ({ x: start.x + cos(angle) * reach, y: start.y + sin(angle) * reach });
    const width = Math.max(LEAST_WIDTH, Beam.width[beam]);
    const scale = width / LANE_ART;
    const alpha = 1 - 0.12 * Math.min(1, ticksLeft / URGENT_TICKS);
    const look = { rotation: angle * RADIANS_PER_DEGREE, alpha, blend: Blend.normal };
    warnings.stamp(atlas.still('fx-lane'), { ...along(length / 2), ...look, scaleX: length / LANE_ART, scaleY: scale });
    const run = reducedMotion ? 0 : (world.state.tick * CHEVRONS.pace) % CHEVRONS.gap;
    for (let reach = run * width; reach < length; reach += CHEVRONS.gap * width)
      warnings.stamp(atlas.still('fx-chevron'), { ...along(reach), ...look, scale });
  }
}
