import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** These mock modules or change globals, so each file has a process of its own. */
const ISOLATED = ['tests/*.test.ts', 'tests/{browser,cli,scripts}/**/*.test.ts', 'tests/content/sprite-folder.test.ts'];

/** A filter on tags still loads every file, which is slow. */
function filesWithNoLongTest(): string[] {
  return readdirSync('tests', { recursive: true, encoding: 'utf8' })
    .map((file) => `tests/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.ts') && !readFileSync(file, 'utf8').includes("'long'"));
}

const skipped = process.argv.includes('--tags-filter=long') ? filesWithNoLongTest() : [];

export default defineConfig({
  test: {
    // Only a guard against hangs: no test measures speed, and a slow machine must not fail one.
    testTimeout: 300_000,
    maxWorkers: '100%',
    tags: [{ name: 'long', description: 'Plays many whole runs, or renders whole tracks.' }],
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED, exclude: skipped } },
      // The simulation has no global state, so its tests can share the loaded content and the compiled code.
      {
        extends: true,
        test: { name: 'shared', include: ['tests/**/*.test.ts'], exclude: [...ISOLATED, ...skipped], isolate: false },
      },
    ],
  },
});
