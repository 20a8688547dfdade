import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { faultsOf, MOST_FINDINGS, unknownName } from '../../src/content/errors.js';
import { createGame, parseStage } from '../../src/index.js';
import { enemyWith, faultOf, ROOM, stageFault, stageWith, utf8 } from './stages.js';

const HEADER = '{ "format": "starwake-stage", "version": 1, "id": "a", "name": "A",\n';
const CALM = '"script": [{ "do": "calm" }] }';
const linesOf = (body) => faultOf(() => parseStage(utf8(HEADER + body), 'my.json')).split('\n');
const pathsOf = (fields) => faultsOf(() => createGame({ stage: stageWith(fields) })).map(({ path }) => path.join('.'));

describe('a slip of syntax gets its cure, and is the only fault:', () => {
  it.each([
    [`"author": 'Me'`, 11, 'not single quotes: write "Me"'],
    [`"author": 'It's "me"'`, 11, 'write "It\'s \\"me\\""'],
    ['"author": “Me”', 11, 'not curly ones: write "Me"'],
    ['"author": "Me”', 11, 'not curly ones: write "Me"'],
    ['‘author’: "Me"', 1, 'write "author"'],
    ['author: "Me"', 1, 'name needs double quotes: write "author"'],
    ['"author": Jo March', 11, 'text needs double quotes: write "Jo March"'],
    ['"light": { "colour": #ff8800 }', 22, 'write "#ff8800"'],
    ['"author": "Jo\tMarch"', 14, 'a tab cannot stand inside quotes: type spaces instead'],
    ['"author": "C:\\me"', 14, 'a backslash inside quotes is written twice'],
    ['"author": "Me', 11, 'needs a " at each end'],
    ['"author": Me"', 11, 'needs a " at each end'],
    ['"author": "Jo "Ace" March"', 11, '\\" for a quote inside it'],
    ['"author": None', 11, 'JSON has no None: give a value, or leave the field out'],
    ['"supplies": [{ "pickups": ["heal"], "every": 60, "single": True }]', 60, 'write true'],
    ['"gravity": .5', 12, 'write 0.5'],
    ['"gravity": 0,5', 12, 'a number has no comma'],
    ['"timeLimit": 1_000', 14, 'write 1000'],
    ['"timeLimit": 60 * 60', 14, 'no unit or arithmetic'],
    ['"timeLimit": 30s', 14, 'no unit or arithmetic'],
    ['"gravity" = 0.5', 11, 'write a plain colon'],
    ['"gravity": 0.5\u200b', 15, '"\\u200b" is an invisible character'],
    ['"gravity":\u00a00.5', 11, '"\\u00a0" is an invisible character'],
    ['"gravity": 0.5,', 15, 'one comma is enough'],
    [`# it's low\n"gravity": 0.5`, 1, 'a comment starts with //'],
    ['"gravity": 0.5 "author": "Me"', 16, 'at "author": put a comma before it'],
    ['"briefing": ["One" }', 20, 'is the [ of line 2 closed?'],
  ])('%s', (field, column, cure) => {
    const lines = linesOf(`${field},\n${CALM}`);
    expect(lines).toEqual([expect.stringContaining(cure)]);
    expect(lines[0]).toMatch(new RegExp(`^my.json:2:${column}: `));
  });

  it('a file that is cut short', () => {
    expect(linesOf('"script": []')).toEqual([expect.stringContaining('is the { of line 1 closed?')]);
  });

  it('whatever sound JSON is around it', () => {
    const check = (value, indent) => {
      const text = `[${JSON.stringify(value, null, indent)},\n'slip']`;
      const faults = faultsOf(() => parseStage(utf8(text))).filter(
        ({ reason }) => !reason.includes('is not a starwake'),
      );
      expect(faults).toMatchObject([{ line: text.split('\n').length, column: 1 }]);
    };
    fc.assert(fc.property(fc.jsonValue({ maxDepth: 3 }), fc.nat(2), check), { seed: 1, numRuns: 300 });
  });
});

describe('all of the faults come at once', () => {
  const body = [
    `"script": [{ do: 'spawn', "enemy": 'metoer', "count": "3", "gapp": 2, "colour": 1 },`,
    '{ "do": "boss", "enemy": "meteor" }',
    '{ "do": "repeat" }],',
    '"enemies": { "a": { "sprite": "tnak" } }, "music": "seige", "id": "b" }',
  ].join('\n');

  it('of syntax, schema, names and rules, in the order of the file', () => {
    expect(linesOf(body).map((line) => line.slice(0, 52))).toMatchInlineSnapshot(`
      [
        "my.json:2:14: a field's name needs double quotes: wr",
        "my.json:2:18: JSON needs double quotes, not single q",
        "my.json:2:36: JSON needs double quotes, not single q",
        "my.json:2:36: script[0].enemy: unknown enemy "metoer",
        "my.json:2:55: script[0].count: must be a whole numbe",
        "my.json:2:68: script[0].gapp: unknown field "gapp". ",
        "my.json:2:81: script[0].colour: unknown field "colou",
        "my.json:3:1: script[1]: enemy "meteor" has no "boss"",
        "my.json:4:1: not valid JSON (comma expected) at "{":",
        "my.json:4:1: script[2]: "repeat" needs a "mark" befo",
        "my.json:5:19: enemies.a.radius: this is required",
        "my.json:5:31: enemies.a.sprite: unknown sprite "tnak",
        "my.json:5:52: music: unknown music "seige". Did you ",
        "my.json:5:61: "id" is given twice",
      ]
    `);
  });

  it('in one error, whose reason and path are those of the first', () => {
    const stage = stageWith({ id: 'My Stage', script: [{ do: 'spawn', enemy: 'nothing' }] });
    const first = { path: ['id'], reason: expect.stringMatching(/^must be lower-case.*"My Stage"$/) };
    const message = expect.stringMatching(/^id: must .*\nscript\[0\].enemy: unknown enemy .*$/);
    const faults = [first, expect.objectContaining({ path: ['script', 0, 'enemy'] })];
    expect(() => createGame({ stage })).toThrow(expect.objectContaining({ ...first, message, faults }));
  });

  it('with the rules that only the absence of another fault would show', () => {
    const loop = (into) => enemyWith({ splits: { into, count: 1 } });
    const fields = { flight: 'thrust', enemies: { a: loop('a'), b: loop('b') }, format: undefined };
    expect(pathsOf(fields)).toEqual(['', 'flight', 'enemies.a.splits.into', 'enemies.b.splits.into']);
  });

  it('with every faulty row of a map', () => {
    expect(pathsOf({ map: { rows: ROOM.with(1, '?').with(3, '!') } })).toEqual(['map.rows.1', 'map.rows.3']);
  });

  it('within the scripts of a pattern', () => {
    const script = [
      {
        do: 'fire',
        bullet: 'obr',
        script: [
          { do: 'steer', sped: 1 },
          { do: 'wait', ticks: true },
        ],
      },
    ];
    const at = 'patterns.p.script.0';
    expect(pathsOf({ patterns: { p: { script } } })).toEqual([
      `${at}.bullet`,
      `${at}.script.0.sped`,
      `${at}.script.1.ticks`,
    ]);
  });

  it('up to a limit, and says so', () => {
    const lines = stageFault({ script: Array(999).fill({ do: 'spawn', enemy: 'x' }) }).split('\n');
    expect(lines).toHaveLength(MOST_FINDINGS + 1);
    expect(lines.at(-2)).toContain(`script[${MOST_FINDINGS - 1}]`);
    expect(lines.at(-1)).toContain(`Only ${MOST_FINDINGS} faults`);
  });

  it('with one slip on every line leaving room for the rest', () => {
    const lines = linesOf(`"script": [${`{ "do": 'calm' },\n`.repeat(200)}], "gravity": 2 }`);
    expect(lines.slice(4)).toEqual([expect.stringContaining('195 more like it'), expect.stringContaining('gravity')]);
  });
});

describe('a fault that only follows from another is left out:', () => {
  const spawn = { do: 'spawn', enemy: 'a' };
  it.each([
    ['script.0.enemi', { script: [{ do: 'spawn', enemi: 'wasp' }] }],
    ['script.0.type', { script: [{ type: 'calm' }] }],
    ['script.0.at', { script: [{ do: 'spawn', enemy: 'wasp', at: '0', to: 1 }] }],
    ['script.0.do', { script: [{ do: 'mrak' }, { do: 'repeat' }] }],
    [
      'script.1.wait',
      {
        script: [
          { do: 'mark' },
          { do: 'calm', wait: '99' },
          { do: 'spawn', enemy: 'wasp', count: 64 },
          { do: 'repeat' },
        ],
      },
    ],
    ['gravity', { flight: 'thrust', gravity: '0.1' }],
    ['gravty', { flight: 'thrust', gravty: 0.1 }],
    ['enemies.a.sped', { script: [spawn], enemies: { a: enemyWith({ sped: 2 }) } }],
    [
      'enemies.a.boss.x',
      {
        script: [{ ...spawn, do: 'boss' }],
        enemies: { a: enemyWith({ boss: { title: 'A', x: 9, y: 0, phases: [{ name: 'P', health: 1 }] } }) },
      },
    ],
    ['enemies.A', { script: [{ ...spawn, enemy: 'A' }], enemies: { A: enemyWith() } }],
    ['enemys', { script: [spawn], enemys: { a: enemyWith({ speed: 2 }) } }],
    ['enemies', { script: [spawn], enemies: [enemyWith()] }],
    ['map.tile', { script: [{ do: 'populate', enemy: 'depot', tile: 'T' }], map: { rows: ROOM, tile: 1 } }],
    ['map.rows.1', { script: [{ do: 'populate', enemy: 'depot', tile: 'T' }], map: { rows: ROOM.with(1, '?') } }],
  ])('%s', (path, fields) => {
    expect(pathsOf(fields)).toEqual([path]);
  });
});

describe('a guess', () => {
  const valid = ['music', 'dash', 'health', 'timeLimit', 'dawn', 'scale', 'boss-gatekeeper', 'x', 'enemies'];
  const guessFor = (given) => /Did you mean "(.*)"\?/.exec(unknownName('field', given, valid))?.[1];

  it.each(
    Object.entries({
      helth: 'health',
      dwan: 'dawn',
      TIME_LIMIT: 'timeLimit',
      hp: 'health',
      maxHealth: 'health',
      gatekeeper: 'boss-gatekeeper',
      enemys: 'enemies',
    }),
  )('takes %s for %s', (given, meant) => {
    expect(guessFor(given)).toBe(meant);
  });

  it.each(['author', 'path', 'shape', 'z', 'stealthy', '', 'constructor'])('is not made for %j', (given) => {
    expect(guessFor(given)).toBeUndefined();
    expect(unknownName('field', given, valid)).toContain('Valid: music, dash');
  });
});

it('says where a definition belongs that was written in place of its name', () => {
  expect(stageFault({ enemies: { a: enemyWith({ path: [[0, 0]] }) } })).toContain(
    'define it in "paths", and name it here',
  );
});

describe('a wrong file is called what it is:', () => {
  it.each([
    ['a Tiled map', '<?xml version="1.0"?>\n<!-- <svg> -->\n<map version="1.10"/>'],
    ['a Tiled map', Buffer.from('\ufeff<map/>', 'utf16le')],
    ['a Tiled map', '{ "tilewidth": 32, "layers": [] }'],
    ['a Tiled tileset', '<tileset name="a"/>'],
    ['an LDtk project', '{ "jsonVersion": "1.5", "levels": [] }'],
    ['an SVG image', readFileSync('public/icon.svg')],
    ['a PNG image', readFileSync('public/icon-192.png')],
    ['a web page', '<!DOCTYPE html>\n<html lang="en">'],
    ['XML', '<level/>'],
    ['YAML', '# Mine\nformat: starwake-stage\n'],
    ['JavaScript', 'export default {}'],
    ['Markdown', '```json\n{}\n```'],
    ['a rich text document', '{\\rtf1\\ansi'],
    ['a zip archive', 'PK\x03\x04'],
    ['a gzipped file', gzipSync('{}')],
    ['a replay', '{ "format": "starwake-replay" }'],
    ['a sprite sheet', '{ "frames": [], "meta": {} }'],
    ['a JSON schema', readFileSync('stage.schema.json')],
  ])('%s', (kind, content) => {
    const message = faultOf(() => parseStage(Buffer.from(content), 'my'));
    expect(message).toMatch(new RegExp(`^my:1:1: this is not a starwake-stage file, but ${kind}[^\\n]*$`));
  });
});

describe('one fault hides no other', () => {
  const pathsOf = (fields) => [...stageFault(fields).matchAll(/^my.json:\d+:\d+: (\S+):/gm)].map((match) => match[1]);

  it('in the same bullet script', () => {
    const script = [
      { do: 'fire', ring: '$rnk' },
      {
        do: 'repeat',
        steps: [
          { do: 'fire', hue: 'teal' },
          { do: 'run', routine: 'x' },
        ],
      },
    ];
    expect(pathsOf({ patterns: { p: { script } } })).toEqual([
      'patterns.p.script[0].ring',
      'patterns.p.script[1].steps[0].hue',
      'patterns.p.script[1].steps[1].routine',
    ]);
  });

  it('in the map', () => {
    expect(pathsOf({ map: { material: 'metal', rows: ['S', 'S~'] } })).toEqual([
      'map.material',
      'map.rows',
      'map.rows[1]',
    ]);
  });
});

it('says how to wait, and what other tools call an ease', () => {
  expect(stageFault({ script: [{ do: 'wait' }] })).toMatch(/give the next step a "wait"/);
  const points = [
    { x: 0, y: 0 },
    { x: 9, y: 9, ease: 'easeInOut' },
  ];
  expect(stageFault({ paths: { p: { points } } })).toMatch(/Did you mean "both"/);
});
