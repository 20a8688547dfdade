import { join } from 'node:path';
import type { Plugin } from 'vite';
import { textOf } from '../src/content/bundled-file.js';
import { isSpriteFile, SpriteFolder } from '../src/content/sprites/sprite-folder.js';
import { readJson } from '../src/content/text-file.js';
import { isDataFile, readFolder } from './asset-files.js';

/** Prints what is wrong with any sprite, and fails a build whose stages or data are not JSON. */
export function assetChecks(): Plugin {
  return {
    name: 'starwake:asset-checks',
    buildStart() {
      const { root, logger, command } = this.environment.config;
      const sprites = new SpriteFolder(readFolder(join(root, 'assets/sprites'), isSpriteFile));
      for (const warning of sprites.warnings()) logger.warn(`warning: ${warning}`);
      if (command !== 'build') return;
      for (const folder of ['data', 'stages']) {
        for (const [name, file] of Object.entries(readFolder(join(root, 'assets', folder), isDataFile))) {
          const path = `${folder}/${name}`;
          readJson(path, textOf(path, file), () => undefined);
        }
      }
    },
  };
}
