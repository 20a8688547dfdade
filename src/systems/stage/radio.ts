import type { Content } from '../../content/content.js';
import type { StepOf } from '../../content/schema/script.js';
import { everyStep } from '../../content/script-facts.js';
import { emit } from '../../core/events.js';
import type { RadioLine, State } from '../../core/state.js';
import type { World } from '../../core/world.js';

const LEAST_TICKS = 150;
const TICKS_PER_CHARACTER = 3;
/** Minutes of talk. A loop that speaks faster than it can be read must not grow the state for ever. */
export const MOST_LINES = 50;

/** Queues a line behind those that have yet to end. No outcome depends on it. */
export function sayOnRadio(world: World, { speaker, text, ticks }: StepOf<'radio'>): void {
  const { state } = world;
  state.radio = state.radio.filter((line) => line.until > state.tick);
  if (state.radio.length >= MOST_LINES) return;
  const from = state.radio.at(-1)?.until ?? state.tick;
  state.radio.push({ speaker, text, from, until: from + (ticks ?? LEAST_TICKS + text.length * TICKS_PER_CHARACTER) });
  emit(world, 'radio', { name: speaker });
}

export function hasRadio(content: Content): boolean {
  return everyStep(content).some((step) => step.do === 'radio');
}

/** The line that was being spoken in the tick just played. */
export function lineOnAir({ radio, tick }: State): RadioLine | undefined {
  return radio.find(({ from, until }) => from < tick && tick <= until);
}
