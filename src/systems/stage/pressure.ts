import { emit } from '../../core/events.js';
import type { World } from '../../core/world.js';

const FIERCEST = 4;

/** Raises the stage's pressure level with time and with points. */
export function pressureSystem(world: World): void {
  const { state } = world;
  const { ticks = Infinity, points = Infinity } = world.content.stage.pressure;
  const level = Math.floor(state.tick / ticks) + Math.floor(state.basePoints / points);
  if (level <= state.pressure) return;
  state.pressure = level;
  emit(world, 'pressure', { value: level });
}

export function speedScale({ content, state }: World): number {
  const { faster, fastest } = content.stage.pressure;
  return Math.min(fastest, 1 + faster * state.pressure);
}

export function fireRate({ difficulty, content, state }: World): number {
  return difficulty.rate * Math.min(FIERCEST, 1 + content.stage.pressure.fiercer * state.pressure);
}
