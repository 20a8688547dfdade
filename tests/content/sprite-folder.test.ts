import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { adoptSprites } from '../../src/content/asset-names.js';
import { spriteWarnings } from '../../src/content/asset-rules.js';
import { builtIn } from '../../src/content/built-in.js';
import { linkContent } from '../../src/content/linking.js';
import { spriteFiles } from '../../src/content/sprites/built-in-sprites.js';
import { defaultClip } from '../../src/content/sprites/parts.js';
import { SpriteFolder, standIn } from '../../src/content/sprites/sprite-folder.js';
import { readStage } from '../../src/content/stage-file.js';
import { cell, png, tagEach } from '../support/art.js';
import { enemyWith, stageFault, stageWith } from './stages.js';

const bundle = (name, content) =>
  /\.svg$/i.test(name) ? String(content) : `data:;base64,${Buffer.from(content).toString('base64')}`;
const folderOf = (files, others = {}) =>
  new SpriteFolder({
    ...others,
    ...Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bundle(name, content)])),
  });

const strip = png(['rg'], 16);
const sheet = (meta = {}) =>
  JSON.stringify({ frames: [cell(0), cell(1)], meta: { frameTags: tagEach('Idle', 'Tür'), ...meta } }, null, 1);
const svg = (attributes) => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><path stroke-width="3"/></svg>`;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

it('reads every built-in sprite with no warning, and with its first clip as the default', () => {
  const folder = new SpriteFolder(spriteFiles);
  expect(folder.names).toContain('tank');
  expect(folder.warnings()).toEqual([]);
  const sheets = folder.names.map((name) => folder.read(name).sheet);
  expect(sheets.map(defaultClip)).toEqual(sheets.map(({ clips }) => clips[0]));
});

describe('pairing', () => {
  it.each([
    ['meta.image', { 'foe-sheet.png': strip }, 'foe-sheet.png', 'foe-sheet.png'],
    ['meta.image with folders, in another case', { 'art.png': strip }, 'C:\\My art\\ART.png', 'art.png'],
    ['its own name, where meta.image is out of date', { 'foe.png': strip }, 'old.png', 'foe.png'],
    ['its own name, in another case', { 'Foe.PNG': strip }, undefined, 'Foe.PNG'],
    ['its own name, as a copy', { 'foe.png': strip, 'a.png': strip, 'a.json': sheet() }, 'a.png', 'foe.png'],
  ])('finds an image by %s', (_, files, image, found) => {
    const folder = folderOf({ 'foe.json': sheet({ image }), ...files });
    for (const name of ['foe', found.slice(0, -4)]) {
      expect(folder.names).toContain(name);
      expect(folder.read(name)).toMatchObject({ image: { name: `sprites/${found}` }, warnings: [] });
      expect(folder.partsOf(name)).toEqual(['Idle', 'Tür']);
    }
  });

  it('says which of two images is not used, and ignores source and system files', () => {
    const folder = folderOf({ 'a.png': strip, 'a.svg': svg(''), 'a.gif': 'GIF', 'b.aseprite': 'x', '._a.png': 'x' });
    expect(folder.names).toEqual(['a']);
    expect(folder.warnings()).toEqual(['sprites/a.svg: not used, as the sprite "a" is drawn from a.png']);
  });
});

it.each([
  ['a byte-order mark and CRLF', `\uFEFF${sheet().replaceAll('\n', '\r\n')}`],
  ['UTF-16', utf16(sheet())],
  ['UTF-16, big-endian', utf16(sheet()).swap16()],
  ['a comment', `// by hand\n${sheet()}`],
])('reads a sheet with %s like a clean one', (_, content) => {
  const read = (json) => folderOf({ 'a.png': strip, 'a.JSON': json }).read('a');
  expect(read(content)).toEqual(read(sheet()));
  expect(read(content).warnings).toEqual([]);
});

it.each([
  [svg('viewBox="0,0,40,20"'), 40, 20],
  [svg('width="100%" height="100%" viewBox="0 0 40 20"'), 40, 20],
  [svg('height=\'10px\' viewBox="0 0 40 20"'), 20, 10],
  [`<?xml version="1.0"?>\r\n<!-- <svg> -->\r\n${svg('\r\n width="25.4mm" height="0.5in"')}\r\n`, 96, 48],
  [utf16(`<?xml version="1.0" encoding="utf-16"?>${svg('width="8" height="9"')}`), 8, 9],
  ['<svg width="8" height="9"/>', 8, 9],
])('gives an SVG its size in pixels (%#)', (content, width, height) => {
  const { image, warnings } = folderOf({ 'a.svg': content }).read('a');
  expect({ ...image, warnings }).toMatchObject({ width, height, warnings: [] });
  const text = decodeURIComponent(image.address);
  expect(text.match(/\s(width|height)=[^\s>/]+/g)).toEqual([` width="${width}"`, ` height="${height}"`]);
  expect(text.match(/xmlns=/g)).toHaveLength(1);
});

it.each([
  [{ 'a.png': strip, 'a.json': '{ "frames": [' }, /^sprites\/a.json:1:14: not valid JSON/],
  [{ 'a.png': strip, 'a.json': '' }, /^sprites\/a.json: there is no JSON/],
  [{ 'a.png': png(['r'], 16), 'a.json': sheet() }, /^sprites\/a.json:\d+:\d+: frames\[1\]: lies outside/],
  [{ 'a.json': sheet({ image: 'b.png' }) }, /^sprites\/a.json: its image, "b.png", is not in the same folder/],
  [{ 'a.json': '{' }, /^sprites\/a.json:1:2: not valid JSON/],
  [{ 'a.png': '' }, /^sprites\/a.png: the file is empty/],
  [{ 'a.png': 'version https://git-lfs' }, /^sprites\/a.png: this is not a PNG/],
  [{ 'a.png': strip.subarray(0, -20) }, /^sprites\/a.png: the PNG is cut short/],
  [{ 'a.png': Buffer.from(strip).fill(7, 45, 48) }, /^sprites\/a.png: the PNG is damaged/],
  [{ 'a.png': png(['']) }, /^sprites\/a.png: the image is 0 x 1/],
  [{ 'a.png': png(['r'.repeat(16_385)]) }, /^sprites\/a.png: .* from 1 to 16384/],
  [{ 'a.svg': svg('width="0" height="0"') }, /^sprites\/a.svg: the image is 0 x 0/],
  [{ 'a.svg': svg('') }, /^sprites\/a.svg: the SVG has no size/],
  [{ 'a.svg': svg('viewBox="0 0 1 1"').slice(0, -3) }, /^sprites\/a.svg: the SVG is cut short/],
  [{ 'a.svg': '<html>' }, /^sprites\/a.svg: this is not an SVG/],
  [{ 'a.gif': 'GIF89a' }, /^sprites\/a.gif: only PNG and SVG/],
  [{ 'a#2.png': strip }, /^sprites\/a#2.png: a name cannot have #/],
])('stands in for a broken sprite, and names the file and the cause (%#)', (files, warning) => {
  const folder = folderOf(files);
  expect(folder.read(folder.names[0])).toEqual(standIn([expect.stringMatching(warning)]));
});

it('makes something that can be played of a sheet with any one value changed', () => {
  const slices = [{ name: 's', keys: [{ frame: 0, bounds: { x: 0, y: 0, w: 4, h: 4 } }] }];
  const text = sheet({ image: 'a.png', slices, layers: [{ name: 'x', blendMode: 'normal' }] });
  const values = [...text.matchAll(/(?<=: )[^{[,\n]+/g)];
  const other = fc.oneof(fc.integer({ min: -3, max: 40 }), fc.jsonValue({ maxDepth: 1 }));
  fc.assert(
    fc.property(fc.constantFrom(...values), other, ({ index, 0: old }, value) => {
      const json = text.slice(0, index) + JSON.stringify(value) + text.slice(index + old.length);
      const { sheet, warnings } = folderOf({ 'a.png': strip, 'a.json': json }).read('a');
      for (const { from, to } of sheet.clips) expect(sheet.frames.slice(from, to + 1)).toHaveLength(to - from + 1);
      for (const { frame, duration } of sheet.frames) expect(Math.min(frame.w, frame.h, duration)).toBeGreaterThan(0);
      for (const warning of warnings) expect(warning).toMatch(/^sprites\/a\.json/);
    }),
    { numRuns: 500 },
  );
});

describe('a stage', () => {
  const slices = [{ name: 'Left', keys: [{ bounds: { x: 0, y: 0, w: 8, h: 8 } }] }];
  const folder = folderOf(
    { 'foe.json': sheet({ image: 'art.png', slices }), 'art.png': strip, 'bad.json': '{', 'unused.png': '' },
    spriteFiles,
  );
  const using = (sprite) => ({ enemies: { a: enemyWith({ sprite }) } });
  const warningsFor = (sprite) =>
    spriteWarnings(linkContent(readStage(stageWith(using(sprite))), builtIn.library), folder);
  afterEach(() => adoptSprites(new SpriteFolder(spriteFiles)));

  it('may name a tag or a slice in any case, but not one that is not there', () => {
    expect(stageFault(using('foe'))).toContain('unknown sprite "foe"');
    adoptSprites(folder);
    expect(['foe#idle', 'art#TÜR', 'foe#left'].flatMap(warningsFor)).toEqual([]);
    expect(stageFault(using('foe#lfet'))).toContain('unknown tag "lfet". Did you mean "Left"?');
  });

  it('opens with a broken sprite, and is warned only of those that it uses', () => {
    adoptSprites(folder);
    expect(warningsFor('bad#any')).toEqual([expect.stringContaining('sprites/bad.json:1:2')]);
  });
});
