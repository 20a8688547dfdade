import type { StepOf } from '../../content/schema/script.js';
import { emit } from '../../core/events.js';
import { clamp } from '../../core/maths.js';
import { Not, query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { RAIL_HEIGHT } from '../../prefabs/player.js';

const EDGE = 32;
const STRIDE = 16;
/** How much faster than the block an invader can hurry to its place. */
const HURRY = 5;

/** Marches the block sideways, steps it down at an edge, and quickens it with every loss. */
export function formationSystem(world: World): void {
  const { Marcher, Position, Velocity, Docking } = world.components;
  const { state } = world;
  const block = state.formation;
  if (!block) return;
  const invaders = query(world, [Marcher, Position, Velocity]);
  if (invaders.length === 0) {
    state.formation = null;
    return;
  }
  const { frenzy, descent } = world.script[block.step] as StepOf<'formation'>;
  const { width, height } = world.content.stage.field;
  const lost = 1 - invaders.length / block.size;
  const speed = block.speed * (1 + (frenzy - 1) * lost * (0.3 + 0.7 * lost * lost * lost));
  const atEdge = invaders.some((invader) => {
    const x = block.x + Marcher.x[invader] + block.direction * speed - state.camera.x;
    return block.direction > 0 ? x > width - EDGE : x < EDGE;
  });
  block.gathered ||= query(world, [Docking]).length === 0;
  if (atEdge) {
    block.direction = -block.direction;
    if (block.gathered) block.y += descent;
  } else {
    block.x += block.direction * speed;
  }
  block.stride += speed;
  if (block.stride >= STRIDE) {
    block.stride = 0;
    emit(world, 'march', { value: lost });
  }
  for (const invader of query(world, [Marcher, Position, Velocity, Not(Docking)])) {
    const y = block.y + Marcher.y[invader];
    Velocity.x[invader] = clamp(block.x + Marcher.x[invader] - Position.x[invader], -speed - HURRY, speed + HURRY);
    Velocity.y[invader] = clamp(y - Position.y[invader], -HURRY, HURRY);
    if (y >= state.camera.y + height - RAIL_HEIGHT - EDGE / 2) state.landed = true;
  }
}
