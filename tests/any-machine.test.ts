import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import semver from 'semver';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { engines } from '../package.json';

const read = (file) => readFileSync(file, 'utf8');
const lockedIn = (file) => Object.entries(JSON.parse(read(file)).packages).filter(([path]) => path !== '');

describe('the range of Node versions', () => {
  afterEach(() => {
    vi.restoreAllMocks();
    process.exitCode = undefined;
  });

  it('is exactly what every locked package accepts, and the README states it', () => {
    const ranges = [...new Set(lockedIn('package-lock.json').flatMap(([, locked]) => locked.engines?.node ?? []))];
    const releases = Array.from({ length: 40 * 40 }, (_, i) => `${Math.floor(i / 40)}.${i % 40}.0`);
    const versions = [...releases, ...ranges.map((range) => semver.minVersion(range).version)];
    const acceptedBy = (all) => versions.filter((version) => all.every((range) => semver.satisfies(version, range)));
    expect(acceptedBy([engines.node])).toEqual(acceptedBy(ranges));
    expect(read('README.md')).toContain(engines.node);
  });

  const runAs = (version, script) => {
    const pretence = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
    return spawnSync(process.execPath, ['--import', pretence, script], { encoding: 'utf8' });
  };

  it.each(['require-node.js', 'build.js', 'run.js'])('is named by scripts/%s on any other', (script) => {
    expect(runAs('22.11.0', `scripts/${script}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`needs Node ${engines.node}, and this is 22.11.0`),
    });
  });

  it('lets the oldest in it through', () => {
    const oldest = semver.minVersion(engines.node).version;
    expect(runAs(oldest, 'scripts/require-node.js')).toMatchObject({ status: 0, stderr: '' });
  });

  it('is named by the command on a Node that is too old', async () => {
    vi.spyOn(process, 'versions', 'get').mockReturnValue({ ...process.versions, node: '18.20.8' });
    const complain = vi.spyOn(console, 'error').mockImplementation(() => {});
    await import('../src/cli/main.js');
    expect(complain).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining(`needs Node ${engines.node}, not 18.20.8`),
    );
    expect(process.exitCode).toBe(1);
  });
});

it.each(['package-lock.json', 'bench/storm/package-lock.json'])('%s names no registry', (file) => {
  expect(lockedIn(file).filter(([, locked]) => locked.resolved)).toEqual([]);
});

it.skipIf(spawnSync('git', ['--version']).error)('Git changes no file, even with core.autocrlf', () => {
  const folder = mkdtempSync(join(tmpdir(), 'star wake '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = [
    '.ci/run',
    'src/cli/main.ts',
    'public/icon-192.png',
    'tests/samples/v1/stage.json',
    'tests/samples/v1/ascent.replay',
  ];
  for (const file of ['.gitattributes', ...files]) cpSync(file, join(folder, file));
  // Inside a Git hook, these would point at the project's own repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: folder, env, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=out/');
  expect(files.filter((file) => !readFileSync(join(folder, 'out', file)).equals(readFileSync(file)))).toEqual([]);
});
