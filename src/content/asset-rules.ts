import { hasBrokenSheet, SPRITES, tagsOf } from './asset-names.js';
import type { Content } from './content.js';
import { type Finding, type Path, throwAny, unknownName } from './errors.js';
import { sceneFaults } from './scene-rules.js';
import { findNamed, splitName } from './sprites/parts.js';
import type { SpriteFolder } from './sprites/sprite-folder.js';

/** Checks that the game has every picture and track that some content names. */
export function checkAssets(content: Content): void {
  throwAny([...sceneFaults(content), ...spritesOf(content).flatMap(([sprite, path]) => spriteFaults(sprite, path))]);
}

/** What is wrong with the files of the sprites that some content names. None of it stops the game. */
export function spriteWarnings(content: Content, folder: SpriteFolder): string[] {
  return folder.warnings([...new Set(spritesOf(content).map(([sprite]) => splitName(sprite)[0]))]);
}

type Use = [sprite: string, path: Path];

function spritesOf(content: Content): Use[] {
  return [
    ...(['enemies', 'bullets', 'pickups', 'accessories'] as const).flatMap((table) =>
      Object.entries(content[table]).map(([name, { sprite }]): Use => [sprite, [table, name, 'sprite']]),
    ),
    ...Object.entries(content.enemies).flatMap(([name, { boss }]) =>
      (boss?.phases ?? []).flatMap(({ sprite }, i): Use[] =>
        sprite ? [[sprite, ['enemies', name, 'boss', 'phases', i, 'sprite']]] : [],
      ),
    ),
    ...Object.entries(content.speakers).map(([name, { portrait }]): Use => [portrait, ['speakers', name, 'portrait']]),
    ...Object.entries(content.ships).flatMap(([name, { sprites }]) =>
      Object.entries(sprites).map(([heading, sprite]): Use => [sprite, ['ships', name, 'sprites', heading]]),
    ),
    ...Object.entries(content.ships).flatMap(([name, { wingmen }]): Use[] =>
      wingmen ? [[wingmen.sprite, ['ships', name, 'wingmen', 'sprite']]] : [],
    ),
  ];
}

export function spriteFaults(sprite: string, path: Path): Finding[] {
  const [file, part] = splitName(sprite);
  if (!SPRITES.includes(file)) return [{ path, reason: unknownName('sprite', file, SPRITES) }];
  // A broken sheet is the artist's to mend, and the stage plays with a stand-in until then.
  if (part === undefined || hasBrokenSheet(file)) return [];
  const tags = tagsOf(file);
  const named = tags.map((name) => ({ name }));
  return findNamed(named, part) ? [] : [{ path, reason: unknownName('tag', part, tags) }];
}
