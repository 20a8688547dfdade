import { join } from 'node:path';
import open from 'open';
import { beforeEach, expect, it, vi } from 'vitest';
import { folder, save, starwake } from './starwake.js';

vi.mock('open');

save('index.html', '<title>Starwake</title>');
save('game.js', 'export {};');
const addressIn = ({ out }) => new URL(/http:\/\/127\.0\.0\.1:\d+\//.exec(out)[0]);

beforeEach(() => {
  open.mockReset().mockResolvedValue({ on() {} });
});

it('serves the game on loopback, and outlives a bad request', async () => {
  const address = addressIn(await starwake(['--port', '0', '--no-open']));
  const get = async (path) => {
    const response = await fetch(new URL(path, address), { headers: { connection: 'close' } });
    return { status: response.status, type: response.headers.get('content-type'), text: await response.text() };
  };
  for (const path of ['missing', '%', '%00']) expect((await get(path)).status).toBe(404);
  expect(await get('?stage=ascent-1')).toMatchObject({ status: 200, text: '<title>Starwake</title>' });
  expect((await get('game.js')).type).toContain('javascript');
  expect(open).not.toHaveBeenCalled();
});

it('opens its address, and carries on if no browser will', async () => {
  const { href } = addressIn(await starwake([]));
  expect(open).toHaveBeenCalledExactlyOnceWith(href);
  open.mockRejectedValue(new Error('none'));
  expect(await starwake([])).toMatchObject({ code: 0, out: expect.stringContaining('No browser could be opened') });
});

it('refuses a chosen port that is in use, but moves on from its usual one', async () => {
  const { port } = addressIn(await starwake(['--no-open']));
  expect(await starwake(['--port', port])).toEqual({
    code: 1,
    out: '',
    err: `starwake: port ${port} is in use: choose another with --port`,
  });
  const moved = await starwake(['--no-open'], { port: Number(port) });
  expect(moved.out).toContain(`Port ${port} is taken`);
  expect(addressIn(moved).port).not.toBe(port);
});

it('says how to build a game that is missing', async () => {
  expect(await starwake([], { folder: join(folder, 'none') })).toEqual({
    code: 1,
    out: '',
    err: 'starwake: the game is not built: run "npm run build"',
  });
});
