import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { InputError } from '../content/errors.js';

/** Saves belong to an address, so the game keeps to one port unless told otherwise. */
export const DEFAULT_PORT = 7827;

/** Serves a built game on loopback. Port 0 takes any that is free. */
export function serve(folder: string, port: number): Promise<{ server: Server; address: string }> {
  if (!existsSync(join(folder, 'index.html'))) throw new InputError('the game is not built: run "npm run build"');
  const server = createServer(sirv(folder, { dev: true }));
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
      reject(new InputError(`port ${port} ${cause}: choose another with --port`));
    });
    server.listen(port, '127.0.0.1', () =>
      resolve({ server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` }),
    );
  });
}
