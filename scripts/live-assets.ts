import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

/** Under `npm run dev`, sends a saved stage, data or sprite file to the running game in place of a reload. */
export function liveAssets(): Plugin {
  return {
    name: 'starwake:live-assets',
    enforce: 'post',
    hotUpdate({ file, type, server }) {
      const path = normalizePath(relative(resolve(server.config.root, 'assets'), file));
      if (type === 'delete' || !/^(data|stages|sprites)\/[^/]+\.(json|svg|png)$/.test(path)) return undefined;
      if (this.environment.name === 'client') {
        this.environment.hot.send('starwake:asset', { path, base64: readFileSync(file, 'base64') });
      }
      return [];
    },
  };
}
