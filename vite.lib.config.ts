import { defineConfig } from 'vite';

// The headless API and the command, for Node. Their dependencies stay outside the bundle.
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
      output: { chunkFileNames: '[name].js' },
    },
  },
});
