// Builds the game into dist/, and the API and the command into lib/. With --if-stale, only if anything has changed.
import './require-node.js';
import { spawnSync } from 'node:child_process';
import { isFresh, recordBuild } from './freshness.js';

const COMMAND = 'vite build --logLevel warn && vite build --config vite.lib.config.ts && tsc -p tsconfig.lib.json';

if (!process.argv.includes('--if-stale') || !isFresh('.')) {
  console.error('Building Starwake...');
  process.exitCode = recordBuild('.', () => spawnSync(COMMAND, { shell: true, stdio: 'inherit' }).status ?? 1);
}
