import { placeNamed } from '../../../content/scenery.js';
import type { Place } from '../../../content/schema/place.js';
import type { Light } from '../../../content/schema/scene.js';
import { mixLight, mixWeather, progressOf } from '../../../core/setting.js';
import type { World } from '../../../core/world.js';
import { type Flat, veil } from './flat.js';
import { type Showing, viewpointOf } from './framing.js';
import { flickering, lightningAt } from './light.js';
import { coversOf, placesOf } from './passage.js';
import { phaseOf, staged } from './transitions.js';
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
  const setting = staged(state.setting, showing);
  const { now, style } = setting;
  const tick = state.tick - 1 + showing.alpha;
  const view = viewpointOf(world, showing, tick);
  const passage = { ...phaseOf(style, progressOf(setting.place, tick)), setting, view };
  const veils = style.veil ? veil('veil', view.window, style.veil.colour, style.veil.opacity * passage.veiled) : [];
  const [glare, mist] = style.veil?.shines ? [veils, []] : [[], veils];
  const weather = mixWeather(setting.weather.from, now.weather, progressOf(setting.weather, tick));
  const forecast = [now, ...showing.route.scenesAhead(world)].map((scene) => scene.weather ?? {});
  const light = mixLight(setting.light.from, now.light, progressOf(setting.light, tick));
  // Lightning on top of a pulse could pass the limit of three flashes a second.
  const lightning = showing.reducedFlashing || light.pulse > 0 ? 0 : lightningAt(tick) * storminessOf(weather);
  const [from, to] = [setting.place.from, now.place].map((name) => placeNamed(name, content.stage));
  return {
    back: [
      ...placesOf(world, showing, passage),
      ...hazeFlats(weather, view),
      ...mist,
      ...coversOf(world, showing, passage),
    ],
    glare,
    front: weatherFlats(weather, forecast, view),
    light: flickering(light, showing.reducedFlashing ? 0 : tick, lightning),
    accent: passage.shown < 0.5 ? from.accent : to.accent,
    terrain: { from: from.terrain, to: to.terrain, share: passage.shown },
    isFlashing: lightning > 0 || glare.length > 0,
  };
}
