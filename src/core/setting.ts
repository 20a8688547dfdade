import { mixColours } from '../content/colour.js';
import type { Heading } from '../content/schema/fields.js';
import { type Light, type Setting, type Transition, WEATHERS, type Weather } from '../content/schema/scene.js';
import type { Stage } from '../content/schema/stage.js';
import { clamp } from './maths.js';

/** A change waits until the last of its kind is this many ticks old, so that no script can make the picture strobe. */
export const CHANGE_GAP = 60;

/** How one part of the scene comes to be as it is now: `from` what, and `over` the ticks `since` it began. */
export interface Change<Value> {
  from: Value;
  since: number;
  over: number;
}

/** The scene that the script has asked for, and how the picture gets there. No outcome depends on any of it. */
export interface SettingState {
  now: Setting;
  place: Change<string> & { transition: Transition };
  light: Change<Light>;
  weather: Change<Weather>;
  /** For each heading, the ticks that scenery has drifted that way, and its pace from 0 to 1. */
  drift: Record<Heading, { ticks: number; pace: number }>;
}

export function openingSetting({ place, light, weather, music, arrangement, heading }: Stage): SettingState {
  const drift = { up: { ticks: 0, pace: 0 }, right: { ticks: 0, pace: 0 } };
  drift[heading].pace = 1;
  return settled({ place, light, weather, music, arrangement }, drift);
}

/** A scene with no change under way. */
export function settled(now: Setting, drift: SettingState['drift']): SettingState {
  const past = { since: -CHANGE_GAP, over: 0 };
  return {
    now,
    place: { ...past, from: now.place, transition: 'cut' },
    light: { ...past, from: now.light },
    weather: { ...past, from: now.weather },
    drift,
  };
}

/** From 0 to 1. `tick` need not be whole. */
export function progressOf({ since, over }: Change<unknown>, tick: number): number {
  return over === 0 ? Number(tick >= since) : clamp((tick - since) / over, 0, 1);
}

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

export function mixLight(from: Light, to: Light, share: number): Light {
  return {
    colour: mixColours(from.colour, to.colour, share),
    brightness: mix(from.brightness, to.brightness, share),
    pulse: mix(from.pulse, to.pulse, share),
  };
}

export function mixWeather(from: Weather, to: Weather, share: number): Weather {
  const strengths = WEATHERS.map((kind) => [kind, mix(from[kind] ?? 0, to[kind] ?? 0, share)] as const);
  return Object.fromEntries(strengths.filter(([, strength]) => strength > 0));
}
