import { PLACES, SPRITES, TRACKS, tagsOf } from './asset-names.js';
import type { Content } from './content.js';
import { InputError, type Path, unknownName } from './errors.js';

/** Checks that the game has every picture and track that some content names. */
export function checkAssets(content: Content): void {
  check('place', content.stage.place, PLACES, ['place']);
  check('music', content.stage.music, TRACKS, ['music']);
  for (const table of ['enemies', 'bullets', 'pickups', 'accessories'] as const) {
    for (const [name, { sprite }] of Object.entries(content[table])) checkSprite(sprite, [table, name, 'sprite']);
  }
  for (const [name, { sprites }] of Object.entries(content.ships)) {
    for (const [heading, sprite] of Object.entries(sprites)) checkSprite(sprite, ['ships', name, 'sprites', heading]);
  }
}

function checkSprite(sprite: string, path: Path): void {
  const [file, ...tag] = sprite.split('#');
  check('sprite', file, SPRITES, path);
  if (tag.length > 0) check('tag', tag.join('#'), tagsOf(file), path);
}

function check(what: string, name: string, valid: string[], path: Path): void {
  if (!valid.includes(name)) throw new InputError(unknownName(what, name, valid), path);
}
