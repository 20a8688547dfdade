import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

/** Makes the saved games that some tests start from, and serves the production build with the real command. */
export default async function setUp() {
  execFileSync(process.execPath, ['scripts/run.js', 'tests/support/make-saves.ts'], { stdio: 'inherit' });
  const server = spawn(process.execPath, ['lib/cli.js', '--port', '0', '--no-open'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await once(server.stdout, 'data');
  process.env.GAME_ADDRESS = /http:\S+/.exec(String(line))[0];
  return () => void server.kill();
}
