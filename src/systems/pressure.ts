import { emit } from '../core/events.js';
import type { World } from '../core/world.js';

/** Raises the stage's pressure level with time and with points. */
export function pressureSystem(world: World): void {
  const { state } = world;
  const { ticks = Infinity, points = Infinity } = world.content.stage.pressure;
  const level = Math.floor(state.tick / ticks) + Math.floor(state.basePoints / points);
  if (level <= state.pressure) return;
  state.pressure = level;
  emit(world, 'pressure', { value: level });
}
