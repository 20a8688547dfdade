import * as v from 'valibot';
import { about, colour, nameIn, number, step, whole } from './fields.js';
import { arrangement } from './music.js';

export const light = v.strictObject({ colour: v.optional(colour, '#ffffff'), brightness: v.optional(number(0, 2), 1) });
export const weather = v.picklist(['none', 'rain', 'snow', 'embers']);

/** Whatever a scene leaves out stays as it was. */
export const sceneStep = step('scene', {
  place: v.optional(nameIn('places')),
  light: v.optional(light),
  weather: v.optional(weather),
  music: v.optional(nameIn('tracks')),
  arrangement: v.optional(arrangement),
  transition: v.optional(v.picklist(['fade', 'cut']), 'fade'),
  over: about('Ticks that the transition takes.', v.optional(whole(1, 3600), 90)),
});

/** How a stage opens. */
export const openingScene = {
  place: about('The backdrop.', v.optional(nameIn('places'), 'dawn')),
  light: v.optional(light, {}),
  weather: v.optional(weather, 'none'),
  music: v.optional(nameIn('tracks'), 'ascent'),
  arrangement: v.optional(arrangement, 'full'),
};

export type Setting = v.InferOutput<v.StrictObjectSchema<typeof openingScene, undefined>>;
export type Transition = v.InferOutput<typeof sceneStep>['transition'];
