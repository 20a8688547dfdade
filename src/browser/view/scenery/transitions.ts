import type { Heading } from '../../../content/schema/fields.js';
import { layerSchema, type SceneryLayer } from '../../../content/schema/place.js';
import type { Transition } from '../../../content/schema/scene.js';
import { validate } from '../../../content/validate.js';
import { clamp } from '../../../core/maths.js';
import type { SettingState } from '../../../core/setting.js';

/** The least ticks for anything but a cut, and for a cut with reduced flashing. */
const SHORTEST = 30;

export interface Calm {
  reducedMotion: boolean;
  reducedFlashing: boolean;
}

/** What a transition looks like. Times are shares of its length. */
interface Style {
  /** When the new place begins to show, and when it has hidden the old. */
  swap: [number, number];
  /** A colour that rises over both until the swap is half done, and then falls. One that `shines` takes no light. */
  veil?: { colour: string; opacity: number; shines?: boolean };
  /** Layers that rise and fall with the veil, and rush by. */
  cover?: Record<Heading, SceneryLayer[]>;
  /** The field pixels that the camera seems to gain. */
  rush?: number;
}

const layers = (...fields: object[]): SceneryLayer[] => fields.map((layer) => validate(layerSchema, layer));
const streaks = (picture: string): SceneryLayer[] =>
  layers({ picture, depth: 1, scale: 1.4 }, { picture, depth: 0.55, scale: 0.8, opacity: 0.7, detail: true });
const clouds = (picture: string): SceneryLayer[] =>
  layers(
    { picture, depth: 0.5, scale: 1.1, opacity: 0.5, detail: true },
    { picture, depth: 0.9, scale: 2.6, opacity: 0.75 },
    { picture: 'air/mist', depth: 1.4, scale: 2, detail: true },
  );

export const STYLES: Record<Transition, Style> = {
  cut: { swap: [0, 1] },
  fade: { swap: [0, 1] },
  flash: { swap: [0.12, 0.16], veil: { colour: '#f2ecdf', opacity: 0.85, shines: true } },
  clouds: {
    swap: [0.44, 0.56],
    veil: { colour: '#86a8e8', opacity: 0.92 },
    cover: { up: clouds('cloudtop/deck'), right: clouds('air/cumulus') },
    rush: 700,
  },
  warp: {
    swap: [0.44, 0.56],
    veil: { colour: '#141a52', opacity: 0.85 },
    cover: { up: streaks('air/streaks-y'), right: streaks('air/streaks-x') },
    rush: 6000,
  },
};

/** With no GPU there is time to draw only one place, so a fade dips through the dark. */
const DIP: Style = { swap: [0, 1], veil: { colour: '#070a1a', opacity: 0.94 } };
const LONGEST_DIP = 90;

/** The changes of a scene as this player is to see them. */
export function staged(
  setting: SettingState,
  { reducedMotion, reducedFlashing, isRich }: Calm & { isRich: boolean },
): SettingState & { style: Style } {
  const { place, light, weather } = setting;
  const asked = STYLES[place.transition];
  const transition = (reducedFlashing && asked.veil) || (reducedMotion && asked.rush) ? 'fade' : place.transition;
  const least = reducedFlashing ? SHORTEST : 0;
  const canBlend = isRich || reducedFlashing;
  const style = transition === 'fade' && !canBlend ? DIP : STYLES[transition];
  const asksFor = Math.max(place.over, style.veil ? SHORTEST : least);
  const over = style === DIP ? Math.min(asksFor, LONGEST_DIP) : asksFor;
  const middle = (style.swap[0] + style.swap[1]) / 2;
  return {
    ...setting,
    style: canBlend ? style : { ...style, swap: [middle, middle] },
    place: { ...place, transition, over, since: place.since + (asksFor - over) / 2 },
    light: { ...light, over: Math.max(light.over, least) },
    weather: { ...weather, over: Math.max(weather.over, least) },
  };
}

const smooth = (share: number): number => share * share * (3 - 2 * share);

/** Each from 0 to 1: how far the new place shows, how far the veil is up, and how far the rush has come. */
export type Phase = Record<'shown' | 'veiled' | 'rushed', number>;

export function phaseOf({ swap: [start, end] }: Style, progress: number): Phase {
  const peak = (start + end) / 2;
  return {
    shown: progress >= end ? 1 : smooth(clamp((progress - start) / (end - start), 0, 1)),
    veiled: smooth(progress < peak ? progress / peak : (1 - progress) / (1 - peak)),
    rushed: smooth(progress),
  };
}
