import type { StepOf } from '../../content/schema/script.js';
import { emit } from '../../core/events.js';
import type { World } from '../../core/world.js';

const LEAST_TICKS = 150;
const TICKS_PER_CHARACTER = 3;

/** Queues a line behind those that have yet to end. No outcome depends on it. */
export function sayOnRadio(world: World, { speaker, text, ticks }: StepOf<'radio'>): void {
  const { state } = world;
  state.radio = state.radio.filter((line) => line.until > state.tick);
  const from = state.radio.at(-1)?.until ?? state.tick;
  state.radio.push({ speaker, text, from, until: from + (ticks ?? LEAST_TICKS + text.length * TICKS_PER_CHARACTER) });
  emit(world, 'radio', { name: speaker });
}
