import { placeNamed } from '../../../content/scenery.js';
import type { SettingState } from '../../../core/setting.js';
import type { World } from '../../../core/world.js';
import { type Flat, faded } from './flat.js';
import { AHEAD, bandOf, drifted, moved, type Showing } from './framing.js';
import { layerFlats } from './layer-flats.js';
import { placeFlats } from './place-flats.js';
import { type Phase, STYLES } from './transitions.js';
import type { Viewpoint } from './viewpoint.js';

/** How far a change of place has come, in one frame. */
export interface Passage extends Phase {
  setting: SettingState;
  view: Viewpoint;
}

/** The place that is leaving, the one that is arriving and, unseen, those to come. */
export function placesOf(world: World, showing: Showing, passage: Passage): Flat[] {
  const { state, content } = world;
  const { setting, view, shown, rushed } = passage;
  const { from, transition } = setting.place;
  const flatsOf = (name: string, gain: number, opacity: number): Flat[] => {
    const place = placeNamed(name, content.stage);
    const gained = moved(view.travel, AHEAD[state.heading], gain * (STYLES[transition].rush ?? 0));
    const isSkyline = place.layers.some(({ axis }) => axis === 'x');
    const own = { ...view, travel: drifted(gained, place, setting, showing), band: bandOf(showing, isSkyline) };
    return faded(placeFlats(name, place, own), opacity);
  };
  const places = new Map<string, Flat[]>();
  const { place } = setting.now;
  // The old place gains from where it was, and the new one arrives where it will stay.
  if (from === place) places.set(place, flatsOf(place, shown < 0.5 ? rushed : rushed - 1, 1));
  else {
    if (shown < 1) places.set(from, flatsOf(from, rushed, 1));
    places.set(place, flatsOf(place, rushed - 1, shown));
  }
  for (const { place: next } of showing.route.scenesAhead(world)) {
    if (next && !places.has(next)) places.set(next, flatsOf(next, 0, 0));
  }
  return [...places.values()].flat();
}

/** What rushes by to hide the change and, unseen, what will hide those to come. */
export function coversOf(world: World, { route }: Showing, { setting, view, veiled, rushed }: Passage): Flat[] {
  if (view.isCalm) return [];
  const { state } = world;
  const { transition } = setting.place;
  const coming = route.scenesAhead(world).map((scene) => scene.transition);
  return [...new Set(rushed < 1 ? [transition, ...coming] : coming)].flatMap((name) => {
    const { cover, rush = 0 } = STYLES[name];
    const rushing = { ...view, travel: moved(view.travel, AHEAD[state.heading], rushed * rush) };
    const flats = cover?.[state.heading].flatMap((layer, i) => layerFlats(`${name} cover ${i}`, layer, rushing));
    return faded(flats ?? [], name === transition ? Math.min(1, veiled * 1.6) : 0);
  });
}
