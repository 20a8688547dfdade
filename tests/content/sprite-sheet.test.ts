import { describe, expect, it } from 'vitest';
import { readSpriteSheet } from '../../src/content/sprite-sheet.js';
import { partNames, partOf, stillFrame } from '../../src/content/sprites/parts.js';
import { cell, tagEach } from '../support/art.js';
import { faultOf } from './stages.js';

const read = (frames, meta = {}, more = {}) => readSpriteSheet({ frames, meta, ...more }, 96, 16);
const named = (...names) => names.map((filename, i) => cell(i, { filename }));
/** For each frame, the cells of the strip that it is made of. */
const cellsOf = ({ frames }) => frames.map(({ pieces }) => pieces.map(({ source }) => source.x / 16));
const spans = ({ clips }) => clips.map(({ name, from, to }) => `${name} ${from}-${to}`);

it("reads Aseprite's hash and array exports alike", () => {
  const meta = {
    app: 'https://www.aseprite.org/',
    size: { w: 96, h: 16 },
    layers: [{ name: 'Layer 1', opacity: 255, blendMode: 'normal' }],
    frameTags: [{ name: 'fire', from: 0, to: 1, direction: 'pingpong_reverse', color: '#000000ff', repeat: '3' }],
  };
  const hash = read({ 'ship 9.aseprite': cell(0), 'ship 10.aseprite': cell(1, { duration: 80 }) }, meta);
  expect(hash).toEqual(read([cell(0, { filename: 'a' }), cell(1, { filename: 'b', duration: 80 })], meta));
  expect(cellsOf(hash)).toEqual([[0], [1]]);
  expect(hash.frames.map(({ duration }) => duration)).toEqual([100, 80]);
  expect(hash.clips).toEqual([{ name: 'fire', from: 0, to: 1, direction: 'pingpong_reverse', repeat: 3 }]);
  expect(hash.warnings).toEqual([]);
});

it('takes an image with no sheet as one frame, and a sheet with no tags as one clip', () => {
  const whole = { x: 0, y: 0, w: 40, h: 30 };
  expect(readSpriteSheet(undefined, 40, 30).frames).toMatchObject([{ frame: whole, pieces: [{ source: whole }] }]);
  expect(read([cell(0), cell(1)]).clips).toMatchObject([{ from: 0, to: 1, repeat: 0 }]);
  expect(partNames(read([cell(0)]))).toEqual([]);
});

it.each([
  ['trimmed', { w: 16, h: 16 }, { x: 3, y: 5 }],
  ['trimmed, with inner padding', { w: 12, h: 12 }, { x: 1, y: 3 }],
])('gives a frame that was %s its whole size and its place', (_, size, place) => {
  const [frame] = read([cell(1, { spriteSourceSize: { x: 3, y: 5, ...size }, sourceSize: { w: 24, h: 30 } })]).frames;
  expect(frame).toMatchObject({ frame: { w: 24, h: 30 }, pieces: [{ source: { x: 16, w: 16 }, ...place }] });
});

describe('tags', () => {
  it.each([
    [0, 5, '0-1'],
    [2, 3, '1-1'],
    [-1, 0, '0-0'],
    [1, 0, '0-1'],
  ])('cuts one from %i to %i to the frames, and says so', (from, to, span) => {
    const sheet = read([cell(0), cell(1)], { frameTags: [{ name: 'jump', from, to }] });
    expect(spans(sheet)).toEqual([`jump ${span}`]);
    expect(sheet.warnings).toEqual([
      `meta.frameTags[0]: tag "jump" runs from frame ${from} to ${to}, but the frames are 0 to 1: it is cut to ${span.replace('-', ' to ')}`,
    ]);
  });

  it('plays the first of two with one name, and forward where the direction is unknown', () => {
    const [first, second] = tagEach('run', 'run');
    const sheet = read([cell(0), cell(1)], { frameTags: [{ ...first, direction: 'random' }, first, second] });
    expect(sheet.clips).toEqual([{ ...first, repeat: 0 }]);
    expect(sheet.warnings).toEqual([
      expect.stringContaining('plays forward, as "random"'),
      expect.stringContaining('[2]: tag "run" is given twice'),
    ]);
  });

  it('finds one in any letter case, the very spelling first, and stands still on idle', () => {
    const sheet = read([cell(0), cell(1), cell(2)], { frameTags: tagEach('Fire', 'fire', 'IDLE') });
    const stills = ['FIRE', 'fire', undefined, 'nothing'].map((name) => stillFrame(partOf(sheet, name)));
    expect(stills).toEqual([0, 1, 2, 2]);
  });

  it('follows the frames of Split Tags, not the numbers that they had', () => {
    const frames = named('a #idle 0.aseprite', 'a #idle 1.aseprite', 'a #big hit 0.aseprite');
    const frameTags = [
      { name: 'idle', from: 3, to: 4 },
      { name: 'big hit', from: 9, to: 9, repeat: '1' },
    ];
    expect(spans(read(frames))).toEqual(['idle 0-1', 'big hit 2-2']);
    expect(spans(read(frames, { frameTags }))).toEqual(['idle 0-1', 'big hit 2-2']);
    expect(read(frames, { frameTags })).toMatchObject({ clips: [{ repeat: 0 }, { repeat: 1 }], warnings: [] });
  });
});

describe('split layers', () => {
  const layers = [{ name: 'Hull' }, { name: 'Hull 2' }];

  it.each([
    ['one frame', ['a (Hull).aseprite', 'a (Hull 2).aseprite'], layers, [[0, 1]]],
    ['no list of layers', ['a (1) (x) 0.ase', 'a (1) (x) 1.ase', 'a (1) (y) 0.ase'], [], [[0, 2], [1]]],
    ['empty cels left out', ['a (Hull) 10.ase', 'a (Hull 2) 9.ase', 'a (Hull 2) 10.ase'], layers, [[1], [0, 2]]],
    [
      "the artist's own names",
      ['Hull_0', 'Hull_1', 'Hull 2_0', 'Hull 2_1'],
      layers,
      [
        [0, 2],
        [1, 3],
      ],
    ],
    ['split tags too', ['a (x) #b 0.ase', 'a (x) #c 0.ase', 'a (y) #b 0.ase'], [], [[0, 2], [1]]],
  ])('are stacked, with %s', (_, names, listed, cells) => {
    expect(cellsOf(read(named(...names), { layers: listed }))).toEqual(cells);
  });

  it.each([
    [['walk (1).png', 'walk (2).png'], {}],
    [['Hull (1) 0.aseprite', 'Hull (1) 1.aseprite'], { layers }],
    [['Hull_0', 'Hull 2_0'], { layers, frameTags: tagEach('Hull', 'Hull 2') }],
    [['a 1', 'a 2'], { layers: [{ name: '1' }, { name: '2' }] }],
  ])('are not seen in %j', (names, meta) => {
    expect(cellsOf(read(named(...names), meta))).toEqual([[0], [1]]);
  });

  it('keep their blend modes, or say that one is lost', () => {
    const modes = ['color_dodge', 'addition', 'hsl_hue', 'divide'];
    const meta = { layers: modes.map((name) => ({ name, blendMode: name })) };
    const { frames, warnings } = read(named(...modes.map((mode) => `a (${mode}).aseprite`)), meta);
    expect(frames[0].pieces.map(({ blend }) => blend)).toEqual(['color-dodge', 'plus-lighter', 'hue', 'normal']);
    expect(warnings).toEqual([expect.stringMatching(/layers\[3\]: blend mode "divide".*Split Layers off/)]);
  });
});

it('cuts a slice from every frame, by the key in force, and keeps the clips', () => {
  const key = (frame, x, w = 4) => ({ frame, bounds: { x, y: 2, w, h: 6 } });
  const slices = [
    { name: 'Gun', keys: [key(1, 3), key(2, 8), key(3, 0, 0)] },
    { name: 'Lost', keys: [key(0, 16)] },
  ];
  const sheet = read([cell(0), cell(1), cell(2), cell(3)], { slices, frameTags: tagEach('idle', 'fire') });
  const gun = partOf(sheet, 'gun');
  expect(gun.sheet.frames).toMatchObject(
    [-3, -3, -8, -8].map((x) => ({ frame: { w: 4, h: 6 }, pieces: [{ x, y: -2 }] })),
  );
  expect(spans(gun.sheet)).toEqual(['idle 0-0', 'fire 1-1']);
  expect(partNames(sheet)).toEqual(['idle', 'fire', 'Gun']);
  expect(sheet.warnings).toEqual([expect.stringContaining('slice "Lost" is left out')]);
});

describe("TexturePacker's exports", () => {
  it('may have rotated frames', () => {
    const [frame] = read([{ frame: { x: 0, y: 0, w: 10, h: 40 }, rotated: true }]).frames;
    expect(frame).toMatchObject({ frame: { w: 10, h: 40 }, pieces: [{ source: { w: 40, h: 10 }, rotated: true }] });
  });

  it('may list animations', () => {
    const sheet = read(named('a', 'b', 'c'), {}, { animations: { idle: ['c', 'a'], fire: ['b'] } });
    expect(cellsOf(sheet)).toEqual([[2], [0], [1]]);
    expect(spans(sheet)).toEqual(['idle 0-1', 'fire 2-2']);
  });

  it("may be in Phaser's format", () => {
    const textures = [{ image: 'a.png', frames: named('a', 'b') }];
    expect(cellsOf(readSpriteSheet({ textures, meta: {} }, 32, 16))).toEqual([[0], [1]]);
  });
});

it('says when the image is not the size that the sheet was made for', () => {
  expect(read([cell(0)], { size: { w: 48, h: 8 } }).warnings).toEqual([
    'meta.size: is 48 x 8, but the image is 96 x 16: export the two together',
  ]);
});

it.each([
  [{ frames: [cell(0), cell(2)] }, 'frames[1]: lies outside the 32 x 16 image'],
  [{ frames: [cell(0, { duration: 0 })] }, 'frames[0].duration: must be a number from 1'],
  [{ frames: [{ frame: { x: 0, y: 0, w: 0, h: 0 } }] }, 'frames[0]: has no size'],
  [{ frames: named('a'), animations: { run: ['b'] } }, 'animations.run: no frame is named "b"'],
  [{ textures: [{}, {}] }, 'turn Multipack off'],
  [{ frames: [] }, 'frames: must have at least one frame'],
  [{}, 'frames: this is required'],
  [null, 'frames: this is required'],
])('refuses a sheet that does not say what to draw (%#)', (data, message) => {
  expect(faultOf(() => readSpriteSheet(data, 32, 16))).toContain(message);
});
