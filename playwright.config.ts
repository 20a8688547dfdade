import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/browsers.js';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  globalSetup: './tests/support/browser-setup.ts',
  // The game needs a core to itself, and no test measures speed: the limits only catch hangs.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  // A browser can crash or stall on a shared machine. The report still names a test that needed another go.
  retries: process.env.CI ? 2 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Nearly every player gets WebGL, so tests tagged @both run on it too. With no GPU it is slow, hence the small window.
  projects: [
    { name: 'canvas', metadata: { renderer: 'canvas' } },
    { name: 'webgl', metadata: { renderer: 'webgl' }, grep: /@both/, use: { viewport: { width: 800, height: 450 } } },
  ],
  use: {
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    actionTimeout: 45_000,
    launchOptions: chromiumOptions(),
  },
});
