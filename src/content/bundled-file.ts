import { decodeText } from './text-file.js';

/** Files by name, as the bundler gives them: an SVG read as UTF-8, and any other as a base64 data URL. */
export type BundledFiles = Record<string, string>;

/** Keys a glob's files by what follows `folder` in their paths. */
export function within(folder: string, files: BundledFiles): BundledFiles {
  return Object.fromEntries(
    Object.entries(files).map(([path, file]) => [path.slice(path.indexOf(folder) + folder.length), file]),
  );
}

export function bytesOf(dataUrl: string): Uint8Array {
  const letters = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < letters.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

export function textOf(name: string, file: string): string {
  if (file.startsWith('data:')) return decodeText(name, bytesOf(file));
  // UTF-16 that was read as UTF-8 has a spoilt byte-order mark, and a zero beside each letter.
  return file.replace(/^(\uFEFF|\uFFFD{2})/, '').replaceAll('\0', '');
}
