import { defineConfig } from 'vitest/config';

/** These mock modules or change globals, so each file has a process of its own. */
const ISOLATED = ['tests/*.test.ts', 'tests/{browser,cli,scripts}/**/*.test.ts', 'tests/content/sprite-folder.test.ts'];

export default defineConfig({
  test: {
    // Only a guard against hangs: no test measures speed, and a slow machine must not fail one.
    testTimeout: 300_000,
    maxWorkers: '100%',
    tags: [{ name: 'long', description: 'Plays many whole runs, or renders whole tracks.' }],
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      // The simulation has no global state, so its tests can share the loaded content and the compiled code.
      { extends: true, test: { name: 'shared', include: ['tests/**/*.test.ts'], exclude: ISOLATED, isolate: false } },
    ],
  },
});
