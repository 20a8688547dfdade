// Bundles a TypeScript script, with the game content that it imports, and runs it: node scripts/run.js FILE [flags].
import './require-node.js';
import { spawnSync } from 'node:child_process';
import { basename, resolve } from 'node:path';

// Not a static import, which would fail on an old Node before the check could run.
const { build } = await import('vite');
const [entry, ...flags] = process.argv.slice(2);
const name = basename(entry, '.ts');
const outDir = resolve('node_modules/.cache/starwake', name);
await build({ configFile: false, publicDir: false, logLevel: 'warn', build: { ssr: entry, outDir } });
// A process of its own, so that the bundler's memory is not in any measurement.
process.exitCode =
  spawnSync(process.execPath, [resolve(outDir, `${name}.js`), ...flags], { stdio: 'inherit' }).status ?? 1;
