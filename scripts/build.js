// Builds the game into dist/, and the API and the command into lib/. With --if-stale, only if anything has changed.
import './require-node.js';
import { spawnSync } from 'node:child_process';
import { isFresh, recordBuild } from './freshness.js';

// With its fast calls on, Node 22 (to 22.17 at least) fails to find modules under a folder with an accent in its name.
const VITE = process.versions.node.startsWith('22.')
  ? 'node --no-turbo-fast-api-calls node_modules/vite/bin/vite.js'
  : 'vite';
const COMMAND = `${VITE} build --logLevel warn && ${VITE} build --config vite.lib.config.ts && tsc -p tsconfig.lib.json`;

if (!process.argv.includes('--if-stale') || !isFresh('.')) {
  console.error('Building Starwake...');
  process.exitCode = recordBuild('.', () => spawnSync(COMMAND, { shell: true, stdio: 'inherit' }).status ?? 1);
}
