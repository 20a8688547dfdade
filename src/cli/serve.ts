import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../content/errors.js';

export interface Site {
  folder: string;
  /** 0 takes any that is free. */
  port: number;
  /** Stops the server. */
  signal?: AbortSignal;
}

export const BUILT_GAME: Site = {
  folder: fileURLToPath(new URL(/* @vite-ignore */ '../dist/', import.meta.url)),
  // Saves belong to an address, so the game keeps to one port unless told otherwise.
  port: 7827,
};

/** Serves a built game on loopback, and gives its address. */
export function serve({ folder, port, signal }: Site): Promise<string> {
  if (!existsSync(join(folder, 'index.html'))) throw new InputError('the game is not built: run "npm run build"');
  const server = createServer(sirv(folder, { dev: true }));
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
      reject(new InputError(`port ${port} ${cause}: choose another with --port`));
    });
    server.listen({ port, host: '127.0.0.1', signal }, () =>
      resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
    );
  });
}
