import { crc32, deflateSync } from 'node:zlib';

export const COLOURS = {
  r: [255, 0, 0, 255],
  g: [0, 255, 0, 255],
  b: [0, 0, 255, 255],
  y: [255, 255, 0, 255],
  '.': [0, 0, 0, 0],
};

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A PNG of rows of the letters in COLOURS, each a square of `size` pixels. */
export function png(rows, size = 1) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(rows[0].length * size);
  header.writeUInt32BE(rows.length * size, 4);
  const lines = rows.flatMap((row) =>
    Array(size).fill(Buffer.from([0, ...[...row].flatMap((letter) => Array(size).fill(COLOURS[letter]).flat())])),
  );
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.concat(lines))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The nth frame of an unpadded strip of squares, as Aseprite exports it. */
export const cell = (n, more = {}, size = 16) => ({
  frame: { x: n * size, y: 0, w: size, h: size },
  rotated: false,
  trimmed: false,
  spriteSourceSize: { x: 0, y: 0, w: size, h: size },
  sourceSize: { w: size, h: size },
  duration: 100,
  ...more,
});

/** One tag for each frame, in turn. */
export const tagEach = (...names) => names.map((name, i) => ({ name, from: i, to: i, direction: 'forward' }));
