import { cpSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const PARTS = 'assets src public scripts index.html sprites.html package.json tsconfig.json vite.config.ts'.split(' ');

/** A copy of the project, whose assets a test may change. */
export function copyProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'starwake-')));
  for (const part of PARTS) cpSync(part, join(root, part), { recursive: true });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const asset = (path) => join(root, 'assets', path);
  return {
    root,
    /** As editors do, all at once, so that a watcher never sees half a file. */
    save(path, content) {
      writeFileSync(join(root, 'saving'), content);
      renameSync(join(root, 'saving'), asset(path));
    },
    rename: (from, to) => renameSync(asset(from), asset(to)),
    remove: (path) => rmSync(asset(path)),
    discard: () => rmSync(root, { recursive: true, force: true }),
  };
}
