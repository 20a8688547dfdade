import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BundledFiles } from '../src/content/bundled-file.js';

/** Reads a file as the bundler does, so that what is checked or sent to a page is what a build would hold. */
export function readAsBundled(file: string): string {
  return /\.svg$/i.test(file) ? readFileSync(file, 'utf8') : `data:;base64,${readFileSync(file, 'base64')}`;
}

export function readFolder(folder: string, isWanted: (name: string) => boolean): BundledFiles {
  return Object.fromEntries(
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.isDirectory() && isWanted(entry.name))
      .map(({ name }) => [name, readAsBundled(join(folder, name))]),
  );
}

export const isDataFile = (name: string): boolean => /^[^.].*\.json$/.test(name);
