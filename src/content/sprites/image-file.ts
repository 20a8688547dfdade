import { bytesOf, textOf } from '../bundled-file.js';
import { InputError } from '../errors.js';

/** The longest side that every browser decodes. */
export const LARGEST_IMAGE = 16_384;

export interface ImageFile {
  name: string;
  /** A data URL. */
  address: string;
  width: number;
  height: number;
  isVector: boolean;
}

/** Measures a PNG or an SVG, and refuses one that a browser would draw in part or not at all. */
export function readImage(name: string, file: string): ImageFile {
  const fail = (reason: string): never => {
    throw new InputError(reason, [], name);
  };
  if (!/\.(png|svg)$/i.test(name)) fail('only PNG and SVG images are read: export it as one of those');
  if (/^(data:[^,]*,)?$/.test(file)) fail('the file is empty');
  const image = /\.svg$/i.test(name) ? readSvg(textOf(name, file), fail) : readPng(file, fail);
  const { width, height } = image;
  if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_IMAGE)
    fail(`the image is ${width} x ${height}, and each side must be from 1 to ${LARGEST_IMAGE}`);
  return { name, ...image };
}

type Fail = (reason: string) => never;
type Contents = Omit<ImageFile, 'name'>;

const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function readPng(dataUrl: string, fail: Fail): Contents {
  const bytes = bytesOf(dataUrl);
  const numbers = new DataView(bytes.buffer);
  const letters = (from: number, count: number): string => String.fromCharCode(...bytes.subarray(from, from + count));
  if (letters(0, 8) !== PNG_SIGNATURE) fail('this is not a PNG file, whatever its name says: export it as one');
  const chunks = new Set<string>();
  // A chunk is its length, its type, its data, and a checksum of the last two.
  for (let at = 8; !chunks.has('IEND'); ) {
    const end = at + 8 + (at + 4 <= bytes.length ? numbers.getUint32(at) : 0);
    if (end + 4 > bytes.length) fail('the PNG is cut short: export it again');
    const type = letters(at + 4, 4);
    const isNeeded = /^[A-Z]/.test(type);
    if (isNeeded && crcOf(bytes.subarray(at + 4, end)) !== numbers.getInt32(end))
      fail('the PNG is damaged: export it again');
    chunks.add(type);
    at = end + 4;
  }
  if (letters(12, 4) !== 'IHDR' || !chunks.has('IDAT')) fail('the PNG is damaged: export it again');
  const address = dataUrl.replace(/^[^,]*/, 'data:image/png;base64');
  return { address, width: numbers.getUint32(16), height: numbers.getUint32(20), isVector: false };
}

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

const PIXELS_IN: Record<string, number> = { '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };

/** Browsers disagree about the size of an SVG that states none in pixels, so this writes one in. */
function readSvg(source: string, fail: Fail): Contents {
  const text = source.replace(/^\s*<\?xml\s.*?\?>|<!--.*?-->/gs, '');
  const root = /<svg(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>/.exec(text)?.[0] ?? fail('this is not an SVG: it has no <svg>');
  if (!root.endsWith('/>') && !/<\/svg\s*>\s*$/.test(text)) fail('the SVG is cut short: it does not end with </svg>');
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1].trim() ?? '';
  const [givenWidth, givenHeight] = ['width', 'height'].map((side) => {
    const [, amount, unit] = /^([\d.e+]+)([a-z]*)$/.exec(attribute(side)) ?? [];
    return Number(amount) * PIXELS_IN[unit];
  });
  const [, , boxWidth, boxHeight] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] = [
    [givenWidth, (givenHeight * boxWidth) / boxHeight, boxWidth],
    [givenHeight, (givenWidth * boxHeight) / boxWidth, boxHeight],
  ].map((choices) =>
    Math.round(choices.find(Number.isFinite) ?? fail('the SVG has no size: give it a viewBox, or a width and height')),
  );
  const namespace = attribute('xmlns') ? '' : ' xmlns="http://www.w3.org/2000/svg"';
  const rest = root.slice('<svg'.length).replace(/\s(width|height)\s*=\s*("[^"]*"|'[^']*')/g, '');
  const sized = text.replace(root, () => `<svg${namespace} width="${width}" height="${height}"${rest}`);
  return { address: `data:image/svg+xml,${encodeURIComponent(sized)}`, width, height, isVector: true };
}
