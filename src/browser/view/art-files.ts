// Every picture, in one chunk that loads beside the game's code.
import { type BundledFiles, within } from '../../content/bundled-file.js';
import { spriteFiles } from '../../content/sprites/built-in-sprites.js';

/** By path inside assets/. */
export const artFiles: BundledFiles = {
  ...within(
    '/assets/',
    import.meta.glob<string>(['../../../assets/backdrops/*/*.svg', '../../../assets/logo.svg'], {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ),
  ...Object.fromEntries(Object.entries(spriteFiles).map(([name, file]) => [`sprites/${name}`, file])),
};
