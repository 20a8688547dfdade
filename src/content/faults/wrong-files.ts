import { isObject } from './schema-walk.js';

// What a file is, when it is one that people mistake for a stage. Each answer may have a cure after a colon.

const HEAD_BYTES = 4096;
const MAP_CURE = 'a stage\'s "map" is rows of text, one character a tile';
const SPRITE_CURE = 'sprites belong in assets/sprites';
const REPLAY = 'a replay: drop it on the game\'s page, or run "starwake verify"';
const BACKUP = "a Starwake backup: drop it on the game's page";

const SIGNATURES: [start: string, kind: string, offset?: number][] = [
  ['\x89PNG', `a PNG image: ${SPRITE_CURE}`],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['WEBP', 'a WebP image', 8],
  ['\xe0\xa5', 'an Aseprite file: export it as a sprite sheet, into assets/sprites', 4],
  ['WAVE', 'a sound', 8],
  ['OggS', 'a sound'],
  ['ID3', 'a sound'],
  ['%PDF', 'a PDF document'],
  ['{\\rtf', 'a rich text document: save it as plain text'],
  ['PK\x03\x04', "a zip archive or a word processor's document: unpack it, or save it as plain text"],
  ['\x1f\x8b', "a gzipped file: if it is a replay or a backup, drop it on the game's page"],
];

const XML_ROOTS: Record<string, string> = {
  map: `a Tiled map: ${MAP_CURE}`,
  tileset: `a Tiled tileset: ${MAP_CURE}`,
  bulletml: 'a BulletML pattern: drop it on the game\'s page, or run "starwake trace"',
  svg: `an SVG image: ${SPRITE_CURE}`,
  html: 'a web page: if it shows a stage, save the raw file instead',
};

const TEXTS: [start: RegExp, kind: string][] = [
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer: fetch the file with "git lfs pull"'],
  [/^```/, 'Markdown: remove the lines of ``` around the JSON'],
  [/^(?:export|import|const|let|var)\s|^module\.exports/, 'JavaScript: keep only the part from { to }'],
  [/^(?:#.*\n\s*)*(?:---\s|[\w$]+:[ \n])/, 'YAML: a stage is JSON, between { and }'],
  [/^(?:#.*\n\s*)*(?:\[[a-z][\w.]*\]\n|\w+ ?= ?)/i, 'TOML or INI: a stage is JSON, between { and }'],
  [/^["\p{L}\p{N}]/u, 'text that does not start with {'],
];

/** By its first bytes. */
export function kindOfBytes(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...new Uint8Array(bytes.buffer, bytes.byteOffset, Math.min(16, bytes.byteLength)));
  return SIGNATURES.find(([start, , offset]) => head.startsWith(start, offset))?.[1];
}

/** By the way that its text starts. */
export function kindOfText(text: string): string | undefined {
  const head = text.trimStart().slice(0, HEAD_BYTES);
  if (!head.startsWith('<')) return TEXTS.find(([start]) => start.test(head))?.[1];
  const root = rootOf(head);
  return Object.hasOwn(XML_ROOTS, root) ? XML_ROOTS[root] : 'XML: a stage is JSON, between { and }';
}

/** Whether a file is XML of a known kind that is not BulletML. */
export function isOtherXml(bytes: Uint8Array): boolean {
  // Without its zero bytes, UTF-16 reads like ASCII.
  const root = rootOf(new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)).replaceAll('\0', ''));
  return root !== 'bulletml' && Object.hasOwn(XML_ROOTS, root);
}

function rootOf(xml: string): string {
  return /<(?:\w+:)?([a-z][\w-]*)/i.exec(xml.replace(/<!--[\s\S]*?(?:-->|$)/g, ''))?.[1].toLowerCase() ?? '';
}

/** By the fields of its JSON. */
export function kindOfData(data: unknown): string | undefined {
  if (!isObject(data) || 'script' in data) return undefined;
  const has = (...fields: string[]): boolean => fields.every((field) => field in data);
  if (data.format === 'starwake-replay') return REPLAY;
  if (data.format === 'starwake-backup') return BACKUP;
  if (data.format === 'starwake-profile') return "a player's profile";
  if (has('tilewidth', 'layers')) return XML_ROOTS.map;
  if (has('tilewidth', 'tilecount')) return XML_ROOTS.tileset;
  if (has('jsonVersion', 'levels')) return `an LDtk project: ${MAP_CURE}`;
  if (has('frames', 'meta')) return `a sprite sheet: ${SPRITE_CURE}`;
  if (has('$schema', 'properties')) return 'a JSON schema: name it in a stage\'s "$schema"';
  if (has('dependencies') || has('name', 'scripts', 'devDependencies')) return "an npm package's manifest";
  return undefined;
}
