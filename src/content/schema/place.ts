import * as v from 'valibot';
import { about, colour, flag, fraction, list, nameIn, number } from './fields.js';

export const AXES = ['x', 'y'] as const;
export type Axis = (typeof AXES)[number];

const speed = number(-40, 40);

const shown = {
  picture: about('A file of assets/backdrops, such as "city/far".', nameIn('pictures')),
  depth: about("Its share of the camera's speed: 0 stands still, and 1 keeps up with the map.", number(0, 2)),
  scale: v.optional(number(0.5, 4), 1),
  opacity: v.optional(number(0.05, 1), 1),
};

export const layerSchema = v.strictObject({
  ...shown,
  fit: about(
    'What it is sized by. With "field", its pixels are those of the field, as ground under targets needs.',
    v.optional(v.picklist(['window', 'field']), 'window'),
  ),
  axis: about('The way that it repeats.', v.optional(v.picklist([...AXES, 'both']), 'both')),
  mirror: about(
    'Flips every other copy along this axis, for a picture whose edges do not match.',
    v.optional(v.picklist(AXES)),
  ),
  wind: about(
    'Its own motion, in pixels a tick.',
    v.optional(v.strictObject({ x: v.optional(speed, 0), y: v.optional(speed, 0) }), {}),
  ),
  sway: about('Pixels that it swings from side to side.', v.optional(number(0, 200), 0)),
  detail: about('It is left out where there is no GPU.', flag),
});

const landmarkSchema = v.strictObject({
  ...shown,
  x: about("Field pixels from the field's middle to its own, with the camera at 0, 0.", number(-100_000, 100_000)),
  y: about("Field pixels from the field's lower edge to its middle: negative is up.", number(-100_000, 100_000)),
});

export const placeSchema = v.strictObject({
  sky: about('A gradient, from top to bottom, behind all else.', v.optional(list(colour, 1, 8))),
  horizon: about('A picture that fills the window and never moves.', v.optional(nameIn('pictures'))),
  layers: about('Pictures that repeat, drawn in order of depth.', v.optional(list(layerSchema, 0, 16), [])),
  pieces: about('Set pieces, which pass one at a time.', v.optional(list(v.strictObject(shown), 0, 8), [])),
  landmarks: about('Pictures that lie in one spot, and never repeat.', v.optional(list(landmarkSchema, 0, 8), [])),
  drift: about(
    'How the scenery passes while the stage does not scroll: as if the camera moved at this speed.',
    v.optional(
      v.strictObject({ speed: number(0, 40), towards: v.optional(v.picklist(['ahead', 'up', 'right']), 'ahead') }),
      { speed: 0 },
    ),
  ),
  accent: about("The colour of the field's edge and the HUD's trim.", v.optional(colour, '#9fd8ff')),
  terrain: about(
    'The hue of its walls, in degrees, and the colour of their crystals and lamps.',
    v.optional(v.strictObject({ hue: number(0, 360), crystal: colour }), { hue: 252, crystal: '#6fb6ff' }),
  ),
});

/** One kind of weather, at full strength. Its first layer is the one that shows with no GPU. */
export const weatherKindSchema = v.strictObject({
  layers: list(layerSchema, 1, 4),
  haze: v.strictObject({ colour, opacity: fraction }),
  lightning: flag,
});

export type Place = v.InferOutput<typeof placeSchema>;
export type Landmark = v.InferOutput<typeof landmarkSchema>;
export type SceneryLayer = v.InferOutput<typeof layerSchema>;
export type WeatherKind = v.InferOutput<typeof weatherKindSchema>;
