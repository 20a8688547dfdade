import * as v from 'valibot';
import { about, colour, fraction, nameIn, number, step, whole } from './fields.js';
import { arrangement } from './music.js';

export const WEATHERS = ['rain', 'snow', 'embers', 'dust', 'cloud', 'storm'] as const;
export type WeatherName = (typeof WEATHERS)[number];

export const TRANSITIONS = ['fade', 'cut', 'flash', 'clouds', 'warp'] as const;
export type Transition = (typeof TRANSITIONS)[number];

const light = about(
  'It falls on the scenery and the terrain, and never on a ship, an enemy or a shot.',
  v.strictObject({
    colour: v.optional(colour, '#ffffff'),
    brightness: v.optional(number(0, 2), 1),
    pulse: about('How deeply it throbs, as an alarm does.', v.optional(fraction, 0)),
  }),
);

const weather = about(
  'The strength of each kind, from 0 to 1. {} is a clear sky.',
  v.strictObject(v.entriesFromList(WEATHERS, v.optional(fraction))),
);

/** Whatever a scene leaves out stays as it was. */
export const sceneStep = step('scene', {
  place: v.optional(nameIn('places')),
  light: v.optional(light),
  weather: v.optional(weather),
  music: v.optional(nameIn('tracks')),
  arrangement: v.optional(arrangement),
  transition: v.optional(v.picklist(TRANSITIONS), 'fade'),
  over: about('Ticks that the transition takes.', v.optional(whole(1, 3600), 90)),
});

/** How a stage opens. */
export const openingScene = {
  place: about('The backdrop.', v.optional(nameIn('places'), 'dawn')),
  light: v.optional(light, {}),
  weather: v.optional(weather, {}),
  music: v.optional(nameIn('tracks'), 'ascent'),
  arrangement: v.optional(arrangement, 'full'),
};

export type Setting = v.InferOutput<v.StrictObjectSchema<typeof openingScene, undefined>>;
export type Light = Setting['light'];
export type Weather = Setting['weather'];
