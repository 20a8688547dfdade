import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { dispatch } from '../../src/cli/dispatch.js';

export const folder = mkdtempSync(join(tmpdir(), 'starwake-'));
const stop = new AbortController();

afterAll(() => {
  stop.abort();
  rmSync(folder, { recursive: true });
});

export function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs the command. Any server that it starts serves the temporary folder, on a free port unless told otherwise. */
export async function starwake(args, site = {}) {
  const [out, err] = [[], []];
  const code = await dispatch(
    args,
    (line) => out.push(line),
    (line) => err.push(line),
    { folder, port: 0, signal: stop.signal, ...site },
  );
  return { code, out: out.join('\n'), err: err.join('\n') };
}
