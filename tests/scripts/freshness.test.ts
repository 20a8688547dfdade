import { mkdirSync, mkdtempSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { isFresh, recordBuild } from '../../scripts/freshness.js';

let root = '';
const at = (path) => join(root, path);

function save(path, text = 'new') {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), text);
}

function build() {
  for (const path of ['dist/index.html', 'lib/cli.js']) save(path, 'built');
  return 0;
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'star wake '));
  for (const path of ['src/game/step.ts', 'assets/sprites/ship.svg', 'index.html']) save(path, 'old');
  return () => rmSync(root, { recursive: true });
});

it('is fresh once built, whatever happens to files that no build reads', () => {
  expect(isFresh(root)).toBe(false);
  expect(recordBuild(root, build)).toBe(0);
  for (const path of ['README.md', 'start.log', 'tests/a.test.ts', '.git/index', 'node_modules/a/b.js']) save(path);
  save('index.html', 'old');
  expect(isFresh(root)).toBe(true);
});

it.each(
  Object.entries({
    'an edit that keeps the size and the time'() {
      const { atime, mtime } = statSync(at('src/game/step.ts'));
      save('src/game/step.ts');
      utimesSync(at('src/game/step.ts'), atime, mtime);
    },
    'an edited page': () => save('index.html'),
    'a new lockfile': () => save('package-lock.json'),
    'a new folder': () => save('shaders/glow.frag'),
    'a removed file': () => rmSync(at('assets/sprites/ship.svg')),
    'a renamed file': () => renameSync(at('assets/sprites/ship.svg'), at('assets/sprites/boat.svg')),
    'a removed build': () => rmSync(at('lib'), { recursive: true }),
    'a build made by other means': () => save('dist/index.html'),
    'a failed build': () => expect(recordBuild(root, () => 2)).toBe(2),
    'an edit during a build': () =>
      recordBuild(root, () => {
        save('index.html');
        return build();
      }),
  }),
)('is stale after %s', (_, change) => {
  recordBuild(root, build);
  change();
  expect(isFresh(root)).toBe(false);
});
