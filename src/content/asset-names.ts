import { type BundledFiles, within } from './bundled-file.js';
import { SpriteFolder } from './sprites/sprite-folder.js';

const lastFolder = (path: string): string => path.split('/').at(-2) ?? '';
const stem = (path: string): string => path.replace(/^.*\/|\.\w+$/g, '');

// Only the keys are read, so the bundler leaves the files themselves out.
const SPRITE_PATHS: string[] = Object.keys(import.meta.glob('../../assets/sprites/*'));
export const PLACES: string[] = Object.keys(import.meta.glob('../../assets/backdrops/*/place.json')).map(lastFolder);
export const PICTURES: string[] = Object.keys(import.meta.glob('../../assets/backdrops/*/*.svg')).map(
  (path) => `${lastFolder(path)}/${stem(path)}`,
);
export const TRACKS: string[] = Object.keys(import.meta.glob('../../assets/audio/music/*.json')).map(stem);

/** All of assets/sprites, with the images left empty. A sheet comes as bytes, so that a broken one stops no build. */
export const spriteListing: BundledFiles = within('/sprites/', {
  ...Object.fromEntries(SPRITE_PATHS.map((path) => [path, ''])),
  ...import.meta.glob<string>(['../../assets/sprites/*.[jJ][sS][oO][nN]', '!../../assets/sprites/*[#?%]*'], {
    query: '?url&inline',
    import: 'default',
    eager: true,
  }),
});

let folder = new SpriteFolder(spriteListing);
export let SPRITES: string[] = folder.names;

/** For `npm run dev`, where the folder changes under a running page. */
export function adoptSprites(changed: SpriteFolder): void {
  folder = changed;
  SPRITES = changed.names;
}

export function tagsOf(sprite: string): string[] {
  return folder.partsOf(sprite) ?? [];
}

export function hasBrokenSheet(sprite: string): boolean {
  return folder.partsOf(sprite) === undefined;
}
