import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSpriteSheet } from '../../src/content/sprite-sheet.js';
import { faultOf } from './stages.js';

const frame = (x, more = {}) => ({
  frame: { x, y: 0, w: 16, h: 16 },
  rotated: false,
  trimmed: false,
  duration: 80,
  ...more,
});
const meta = {
  app: 'https://www.aseprite.org/',
  size: { w: 32, h: 16 },
  layers: [{ name: 'Layer 1', opacity: 255, blendMode: 'normal' }],
  frameTags: [{ name: 'fire', from: 0, to: 1, direction: 'pingpong_reverse', color: '#000000ff', repeat: '3' }],
};

function sizeOf(image) {
  if (!existsSync(`${image}.svg`)) return [16, 20].map((at) => readFileSync(`${image}.png`).readUInt32BE(at));
  return /viewBox="([^"]+)"/
    .exec(readFileSync(`${image}.svg`, 'utf8'))[1]
    .split(' ')
    .slice(2)
    .map(Number);
}

it('reads every sheet in assets/sprites against its image', () => {
  const sheets = readdirSync('assets/sprites').filter((file) => file.endsWith('.json'));
  expect(sheets).not.toEqual([]);
  for (const file of sheets) {
    const data = JSON.parse(readFileSync(`assets/sprites/${file}`, 'utf8'));
    expect(() => readSpriteSheet(data, ...sizeOf(`assets/sprites/${file.slice(0, -5)}`)), file).not.toThrow();
  }
});

it("reads Aseprite's hash and array exports alike", () => {
  const hash = readSpriteSheet(
    { frames: { 'ship 9.aseprite': frame(0), 'ship 10.aseprite': frame(16) }, meta },
    32,
    16,
  );
  const array = readSpriteSheet({ frames: [frame(0, { filename: 'a' }), frame(16, { filename: 'b' })], meta }, 32, 16);
  expect(hash).toEqual(array);
  expect(hash.frames.map(({ frame, duration }) => [frame.x, duration])).toEqual([
    [0, 80],
    [16, 80],
  ]);
  expect(hash.clips).toEqual([{ name: 'fire', from: 0, to: 1, direction: 'pingpong_reverse', repeat: 3 }]);
});

it("keeps a trimmed frame's place in its canvas", () => {
  const trim = { trimmed: true, spriteSourceSize: { x: 3, y: 5, w: 16, h: 16 }, sourceSize: { w: 24, h: 24 } };
  const { frames } = readSpriteSheet({ frames: [frame(0, trim)] }, 16, 16);
  expect(frames[0]).toMatchObject({ spriteSourceSize: { x: 3, y: 5 }, sourceSize: { w: 24, h: 24 } });
});

it('takes an image with no sheet as one frame, and a sheet with no tags as one clip', () => {
  expect(readSpriteSheet(undefined, 40, 30).frames).toEqual([{ frame: { x: 0, y: 0, w: 40, h: 30 }, duration: 100 }]);
  expect(readSpriteSheet({ frames: [frame(0), frame(16)] }, 32, 16).clips).toMatchObject([
    { from: 0, to: 1, repeat: 0 },
  ]);
});

it.each([
  [{ frames: [frame(17)] }, 'frames[0]: lies outside the 32 x 16 image'],
  [{ frames: [frame(0)], meta }, 'meta.frameTags[0]: frames 0 to 1 are not among the 1'],
  [{ frames: [frame(0, { rotated: true })] }, 'rotated frames are not supported'],
  [{ frames: [frame(0, { duration: 0 })] }, 'frames[0].duration: must be a number from 1'],
  [{ frames: [] }, 'frames: must have at least one frame'],
  [{}, 'frames: this is required'],
])('refuses a bad sheet (%#)', (data, message) => {
  expect(faultOf(() => readSpriteSheet(data, 32, 16))).toContain(message);
});
