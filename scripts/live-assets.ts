import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { isSpriteFile } from '../src/content/sprites/sprite-folder.js';
import { isDataFile, readAsBundled } from './asset-files.js';

function isLive(path: string): boolean {
  const [folder, name, deeper] = path.split('/');
  if (name === undefined || deeper !== undefined) return false;
  return folder === 'sprites' ? isSpriteFile(name) : ['data', 'stages'].includes(folder) && isDataFile(name);
}

/** Under `npm run dev`, sends a saved, new or deleted stage, data or sprite file to the page in place of a reload. */
export function liveAssets(): Plugin {
  const changedAt = new Map<string, number>();
  let assets = '';
  const change = (path: string): { path: string; file?: string } => {
    const file = join(assets, path);
    return { path, file: existsSync(file) ? readAsBundled(file) : undefined };
  };
  return {
    name: 'starwake:live-assets',
    enforce: 'post',
    configureServer({ config, environments }) {
      assets = join(config.root, 'assets');
      environments.client.hot.on('starwake:following', ({ age }: { age: number }, page) => {
        for (const [path, time] of changedAt) if (time >= Date.now() - age) page.send('starwake:asset', change(path));
      });
    },
    hotUpdate({ file, modules }) {
      const path = normalizePath(relative(assets, file));
      if (!path.startsWith('sprites/') && !isLive(path)) return undefined;
      // These include the modules that list the folder, which a reloaded page must get afresh.
      for (const module of modules) this.environment.moduleGraph.invalidateModule(module);
      if (this.environment.name === 'client' && isLive(path)) {
        changedAt.set(path, Date.now());
        this.environment.hot.send('starwake:asset', change(path));
      }
      return [];
    },
  };
}
