import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Only a guard against hangs: no test measures speed, and a slow machine must not fail one.
    testTimeout: 300_000,
  },
});
