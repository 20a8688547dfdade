import { weatherKinds } from '../../../content/scenery.js';
import { WEATHERS, type Weather } from '../../../content/schema/scene.js';
import { clamp } from '../../../core/maths.js';
import { type Flat, faded, veil } from './flat.js';
import { layerFlats } from './layer-flats.js';
import type { Viewpoint } from './viewpoint.js';

/** With no GPU, only so many kinds show at once: the strongest. */
const PLAIN_KINDS = 2;
/** Weather that is weaker than this has only its first layer. */
const LIGHT_FALL = 0.2;

export function hazeFlats(weather: Weather, view: Viewpoint): Flat[] {
  return WEATHERS.flatMap((kind) => {
    const { colour, opacity } = weatherKinds[kind].haze;
    return veil(`${kind} haze`, view.window, colour, opacity * (weather[kind] ?? 0));
  });
}

/** What falls or blows by and, unseen, what is forecast. */
export function weatherFlats(weather: Weather, forecast: Weather[], view: Viewpoint): Flat[] {
  // Rain that hung still would look like a thing to dodge.
  if (view.isCalm) return [];
  const kinds = WEATHERS.filter((kind) => [weather, ...forecast].some((strengths) => strengths[kind]));
  const strongest = kinds.toSorted((a, b) => (weather[b] ?? 0) - (weather[a] ?? 0)).slice(0, PLAIN_KINDS);
  return kinds.flatMap((kind) =>
    weatherKinds[kind].layers.flatMap((layer, i) => {
      const strength = weather[kind] ?? 0;
      const share = i === 0 ? Math.sqrt(strength) : clamp((strength - LIGHT_FALL) / (1 - LIGHT_FALL), 0, 1);
      const detail = i > 0 || !strongest.includes(kind);
      return faded(layerFlats(`${kind} ${i}`, { ...layer, detail }, view), share);
    }),
  );
}

export function storminessOf(weather: Weather): number {
  return Math.max(...WEATHERS.map((kind) => (weatherKinds[kind].lightning ? (weather[kind] ?? 0) : 0)));
}
