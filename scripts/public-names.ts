import { PLACES, SPRITES, TRACKS, tagsOf } from '../src/content/asset-names.js';
import { builtIn } from '../src/content/built-in.js';
import * as api from '../src/index.js';

/** Every name that a player's stage, replay, profile or program may use. None of them may ever go. */
export function publicNames(): Record<string, string[]> {
  const { enemies, patterns, bullets, weapons, pickups, ships, accessories } = builtIn.library;
  const tables = { api, stages: builtIn.stages, enemies, patterns, bullets, weapons, pickups, ships, accessories };
  return {
    ...Object.fromEntries(Object.entries(tables).map(([table, things]) => [table, Object.keys(things)])),
    sprites: SPRITES.flatMap((sprite) => [sprite, ...tagsOf(sprite).map((tag) => `${sprite}#${tag}`)]),
    places: PLACES,
    tracks: TRACKS,
  };
}
