import type { StepOf } from '../../content/schema/script.js';
import type { World } from '../../core/world.js';

/** Begins the change to another scene. No outcome depends on it. */
export function changeScene({ state }: World, step: StepOf<'scene'>): void {
  const before = state.setting.now;
  const { place = before.place, light = before.light, weather = before.weather } = step;
  const { music = before.music, arrangement = before.arrangement, transition, over } = step;
  state.setting = { now: { place, light, weather, music, arrangement }, before, since: state.tick, over, transition };
}
