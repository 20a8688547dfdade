// Tells whether a build matches its source. It goes by content, since checkouts and copies make file times lie.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STAMP = 'node_modules/.cache/starwake/build-stamp';
const OUTPUTS = ['dist', 'lib'];
/** Any other folder counts as source, so a new one cannot be forgotten. */
const NOT_SOURCE = [...OUTPUTS, 'node_modules', 'bench', 'docs', 'tests', 'test-results', 'rendered-audio'];
const SOURCE_AT_THE_TOP = /\.(html|json|[jt]s)$|^\.env/;

const isFolder = (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory();

function fingerprint(root, paths) {
  const hash = createHash('sha256');
  const add = (path) => {
    const place = join(root, path);
    if (isFolder(place)) for (const name of readdirSync(place).sort()) add(`${path}/${name}`);
    // An editor's lock file may be a link to nothing.
    else if (existsSync(place)) hash.update(`\0${path}\0`).update(readFileSync(place));
  };
  paths.forEach(add);
  return hash.digest('hex');
}

function sourcePrint(root) {
  const isSource = (name) =>
    isFolder(join(root, name)) ? !name.startsWith('.') && !NOT_SOURCE.includes(name) : SOURCE_AT_THE_TOP.test(name);
  return fingerprint(root, readdirSync(root).filter(isSource).sort());
}

/** Whether both the source and what was built from it are as the last good build left them. */
export function isFresh(root) {
  const stamp = join(root, STAMP);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === sourcePrint(root) + fingerprint(root, OUTPUTS);
}

/** Runs `build`, and returns its exit code. If that is 0, the build is fresh until something changes. */
export function recordBuild(root, build) {
  const stamp = join(root, STAMP);
  rmSync(stamp, { force: true });
  // Taken first, so that a file saved during the build makes it stale.
  const source = sourcePrint(root);
  const code = build();
  if (code === 0) {
    mkdirSync(dirname(stamp), { recursive: true });
    writeFileSync(stamp, source + fingerprint(root, OUTPUTS));
  }
  return code;
}
