import { spawn } from 'node:child_process';
import { once } from 'node:events';
import open from 'open';
import { describe, expect, it, vi } from 'vitest';
import { openBrowser } from '../../src/cli/browser.js';

vi.mock('open');

// `open` resolves when its launcher starts on Linux and macOS, and when it ends on Windows.
describe.each(['spawn', 'close'])('a launcher that is handed over at its %s', (moment) => {
  it.each([
    [3, 1],
    [0, 0],
  ])('and exits with %i is reported %i times', async (code, reports) => {
    const launcher = spawn(process.execPath, ['-e', `process.exit(${code})`]);
    const closed = once(launcher, 'close');
    open.mockReturnValue(once(launcher, moment).then(() => launcher));
    const failed = vi.fn();
    await openBrowser('http://127.0.0.1/', failed);
    await closed;
    expect(failed).toHaveBeenCalledTimes(reports);
  });
});
