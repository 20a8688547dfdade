import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { assetChecks } from './scripts/asset-checks.js';
import { liveAssets } from './scripts/live-assets.js';

export default defineConfig({
  // Relative addresses, so that the build works from any sub-path.
  base: './',
  build: { chunkSizeWarningLimit: 3000, assetsInlineLimit: 0 },
  // By default it scans the benchmark's page too, and gives up if Phaser is not installed.
  optimizeDeps: { entries: ['*.html'] },
  worker: { format: 'es' },
  plugins: [
    liveAssets(),
    assetChecks(),
    VitePWA({
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,png,woff2}'],
        // The sprites are one chunk, and the build fails on any file that is too large to keep.
        maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
        clientsClaim: true,
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
      },
      manifest: {
        name: 'Starwake',
        short_name: 'Starwake',
        description: 'One ship, four kinds of space battle, one to four players.',
        display: 'fullscreen',
        background_color: '#070a1a',
        theme_color: '#070a1a',
        icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
      },
    }),
  ],
});
