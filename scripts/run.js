// Bundles a TypeScript script, with the game content that it imports, and runs it: node scripts/run.js FILE [flags].
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const [entry] = process.argv.splice(2, 1);
const name = basename(entry, '.ts');
const outDir = resolve('node_modules/.cache/starwake', name);
await build({ configFile: false, publicDir: false, logLevel: 'warn', build: { ssr: entry, outDir } });
await import(pathToFileURL(resolve(outDir, `${name}.js`)).href);
