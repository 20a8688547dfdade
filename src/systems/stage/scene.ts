import { HEADINGS } from '../../content/schema/fields.js';
import type { StepOf } from '../../content/schema/script.js';
import { approach } from '../../core/maths.js';
import { CHANGE_GAP, type Change, mixLight, mixWeather, progressOf, settled } from '../../core/setting.js';
import type { World } from '../../core/world.js';

const DRIFT_EASING = 1 / 60;

/** Scenery drifts by as if ships were flying ahead, except while the script moves the view or holds it. */
export function driftSystem({ state }: World): void {
  for (const heading of HEADINGS) {
    const drift = state.setting.drift[heading];
    drift.pace = approach(drift.pace, Number(heading === state.heading && !state.scroll), DRIFT_EASING);
    drift.ticks += drift.pace;
  }
}

/** Begins the change to another scene. Place, light and weather each go on from wherever they have got to. */
export function changeScene({ state: { setting, tick } }: World, step: StepOf<'scene'>): void {
  const { now } = setting;
  const { place = now.place, light = now.light, weather = now.weather, transition } = step;
  const { music = now.music, arrangement = now.arrangement } = step;
  const over = transition === 'cut' ? 0 : step.over;
  const begin = <Value>(last: Change<Value>, reached: (share: number) => Value): Change<Value> =>
    // One that has not shown yet is replaced.
    last.since >= tick
      ? { ...last, over }
      : { from: reached(progressOf(last, tick)), since: Math.max(tick, last.since + CHANGE_GAP), over };
  const isSpectacle = transition !== 'cut' && transition !== 'fade';
  if (place !== now.place || isSpectacle) {
    const { from } = setting.place;
    setting.place = { ...begin(setting.place, (share) => (share < 0.5 ? from : now.place)), transition };
  }
  if (step.light) setting.light = begin(setting.light, (share) => mixLight(setting.light.from, now.light, share));
  if (step.weather) {
    setting.weather = begin(setting.weather, (share) => mixWeather(setting.weather.from, now.weather, share));
  }
  setting.now = { place, light, weather, music, arrangement };
}

/** Ends every transition, for a run that starts part-way through its script. */
export function settleScene({ state }: World): void {
  state.setting = settled(state.setting.now, state.setting.drift);
}
