import { placeNamed } from '../../../content/scenery.js';
import type { Place } from '../../../content/schema/place.js';
import type { Light, Weather } from '../../../content/schema/scene.js';
import type { Point } from '../../../core/maths.js';
import { mixLight, mixWeather, progressOf } from '../../../core/setting.js';
import type { World } from '../../../core/world.js';
import { type Flat, faded, veil } from './flat.js';
import { AHEAD, bandOf, drifted, moved, type Showing, viewpointOf } from './framing.js';
import { layerFlats } from './layer-flats.js';
import { flickering, lightningAt } from './light.js';
import { placeFlats } from './place-flats.js';
import { calmed, phaseOf, STYLES } from './transitions.js';
import { hazeFlats, storminessOf, weatherFlats } from './weather-flats.js';

/** The scenery of one frame. */
export interface Composition {
  /** From back to front. The terrain goes under `front`, and no light falls on `glare`. */
  back: Flat[];
  glare: Flat[];
  front: Flat[];
  light: Light;
  accent: string;
  /** The terrain's colours, of which a `share` is the new place's. */
  terrain: { from: Place['terrain']; to: Place['terrain']; share: number };
  isFlashing: boolean;
}

/** It reads only the world's state, so a seek or a rewind shows just what playing to that tick would. */
export function compose(world: World, showing: Showing): Composition {
  const { state, content } = world;
  const { now, ...change } = calmed(state.setting, showing);
  const tick = state.tick - 1 + showing.alpha;
  const progress = progressOf(change.place, tick);
  const style = STYLES[change.place.transition];
  const { shown, veiled, rushed } = phaseOf(style, progress);
  const view = viewpointOf(world, showing, tick);
  const gaining = (pixels: number): Point => moved(view.travel, AHEAD[state.heading], pixels);
  const coming = showing.route.scenesAfter(state.script.next);

  const flatsOf = (name: string, gain: number): Flat[] => {
    const place = placeNamed(name, content.stage);
    const travel = drifted(gaining(gain * (style.rush ?? 0)), place, state.setting, showing);
    const isSkyline = place.layers.some(({ axis }) => axis === 'x');
    return placeFlats(name, place, { ...view, travel, band: bandOf(showing, isSkyline) });
  };
  const places = new Map<string, Flat[]>();
  // The old place gains from where it was, and the new one arrives where it will stay.
  if (shown < 1) places.set(change.place.from, flatsOf(change.place.from, rushed));
  if (!places.has(now.place)) places.set(now.place, faded(flatsOf(now.place, rushed - 1), shown));
  for (const { place } of coming) if (place && !places.has(place)) places.set(place, faded(flatsOf(place, 0), 0));

  const transitions = new Set([...(progress < 1 ? [change.place.transition] : []), ...coming.map((c) => c.transition)]);
  const covers = [...(view.isCalm ? [] : transitions)].flatMap((name) => {
    const { cover, rush = 0 } = STYLES[name];
    const rushing = { ...view, travel: gaining(rushed * rush) };
    const flats = cover?.[state.heading].flatMap((layer, i) => layerFlats(`${name} cover ${i}`, layer, rushing));
    return faded(flats ?? [], name === change.place.transition ? Math.min(1, veiled * 1.6) : 0);
  });

  const weather = mixWeather(change.weather.from, now.weather, progressOf(change.weather, tick));
  const unbegun = [now, ...coming].flatMap((scene) => Object.keys(scene.weather ?? {}).map((kind) => [kind, 0]));
  const withUnbegun: Weather = { ...Object.fromEntries(unbegun), ...weather };
  const light = mixLight(change.light.from, now.light, progressOf(change.light, tick));
  const lightning = showing.reducedFlashing ? 0 : lightningAt(tick) * storminessOf(weather);
  const [from, to] = [change.place.from, now.place].map((name) => placeNamed(name, content.stage));
  const veils = style.veil ? veil('veil', view.window, style.veil.colour, style.veil.opacity * veiled) : [];
  const [glare, mist] = style.veil?.shines ? [veils, []] : [[], veils];
  return {
    back: [...[...places.values()].flat(), ...hazeFlats(weather, view), ...mist, ...covers],
    glare,
    front: weatherFlats(withUnbegun, view),
    light: flickering(light, showing.reducedFlashing ? 0 : tick, lightning),
    accent: shown < 0.5 ? from.accent : to.accent,
    terrain: { from: from.terrain, to: to.terrain, share: shown },
    isFlashing: lightning > 0 || veils.length > 0,
  };
}
