import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseStage, readStage } from '../../src/content/stage-file.js';
import { createGame, step } from '../../src/index.js';
import { altered, damaged, readOrRefuse } from './corruption.js';
import { enemyWith, faultOf, parsed, ROOM, stageFault, stageWith, utf8 } from './stages.js';

const example = JSON.parse(readFileSync('docs/examples/first-stage.json', 'utf8'));
const text = JSON.stringify({ ...example, name: 'Étoile 星 🚀 // not a comment' }, null, 2);
const clean = parseStage(utf8(text));
const utf16 = (string) => Buffer.from(string, 'utf16le');
const textFault = (string) => faultOf(() => parseStage(utf8(string), 'my.json'));

describe('a file as people save it', () => {
  it.each(
    Object.entries({
      'a BOM': utf8(`\ufeff${text}`),
      'UTF-16 LE': utf16(`\ufeff${text}`),
      'UTF-16 BE': utf16(`\ufeff${text}`).swap16(),
      'UTF-16 LE and no BOM': utf16(text),
      'UTF-16 BE and no BOM': utf16(text).swap16(),
      CRLF: utf8(text.replaceAll('\n', '\r\n')),
      'CR and a comment': utf8(`// mine\n${text}`.replaceAll('\n', '\r')),
      comments: utf8(`/* mine */${text.replaceAll(',\n', ', // and\n')}// end`),
      'trailing commas': utf8(text.replace(/\n(\s*[}\]])/g, ',\n$1')),
    }),
  )('reads the same with %s', (_, bytes) => {
    expect(parseStage(bytes)).toEqual(clean);
    expect(clean.name).toBe('Étoile 星 🚀 // not a comment');
  });

  it('has the same map with its rows trimmed', () => {
    const rows = ROOM.map((row, i) => (i % 2 ? row.slice(0, 16) : row.slice(0, 1)).padEnd(24)).with(
      10,
      ROOM[10].padEnd(24),
    );
    const [padded, trimmed] = [rows, rows.map((row) => row.trimEnd())].map((lines) => {
      const { map } = createGame({ stage: stageWith({ map: { rows: lines } }) });
      return Array.from({ length: map.rows }, (_, y) =>
        Array.from({ length: map.columns }, (_, x) => map.at(x, y)).join(''),
      );
    });
    expect(trimmed).toEqual(padded);
    expect(trimmed[2]).toBe('X'.padEnd(20));
  });

  it('is refused in a legacy code page', () => {
    expect(faultOf(() => parseStage(Buffer.from(text, 'latin1'), 'my.json'))).toMatch(
      /^my.json:6:12: .*save it as UTF-8/,
    );
  });
});

describe('a fault', () => {
  const lines = (...steps) =>
    `{ "format": "starwake-stage", "version": 1, "id": "a", "name": "A",\r\n"script": [\r\n${steps.join(',\r\n')}\r\n] }`;

  it('gives the file, line, column, path, cause and nearest name', () => {
    expect(textFault(lines('{ "do": "calm" }', '  { "do": "spawn", "enemy": "metoer" }', '{ "do": "calm" }'))).toMatch(
      /^my.json:4:29: script\[1\].enemy: unknown enemy "metoer". Did you mean "meteor"\?/,
    );
  });

  it('is placed at its own value, whatever comes before it', () => {
    const numbers = [...text.matchAll(/(?<=": )[\d.]+/g)];
    expect(numbers.length).toBeGreaterThan(50);
    for (const { 0: number, index } of numbers) {
      const before = text.slice(0, index).split('\n');
      const fault = textFault(`${text.slice(0, index)}true${text.slice(index + number.length)}`);
      expect(fault).toContain(`my.json:${before.length}:${before.at(-1).length + 1}: `);
    }
  });

  it('points at the object that lacks a field', () => {
    expect(textFault(lines('  { "do": "spawn" }'))).toBe('my.json:3:3: script[0].enemy: this is required');
  });

  it.each([
    ['', 'my.json: there is no JSON in this file'],
    ['// nothing', 'not valid JSON (value expected) at the end of the file'],
    ['{\n  "a": 1\n  "b": 2\n}', 'my.json:3:3: not valid JSON (comma expected)'],
    ['{ "id": 1,\n  "id": 2 }', 'my.json:2:3: "id" is given twice'],
    ['{} {}', 'my.json:1:4: not valid JSON (end of file expected)'],
    ['[]', 'this is not a starwake-stage file'],
    ['null', 'this is not a starwake-stage file'],
  ])('in the text %j is named', (string, message) => {
    expect(textFault(string)).toContain(message);
  });

  const boss = (phase) =>
    enemyWith({ boss: { title: 'B', x: 0, y: 0, phases: [{ name: 'P', health: 1, gun: 'p', ...phase }] } });
  const fan = { p: { emitters: [{ shape: 'fan' }] } };
  const beam = { b: { emitters: [{ shape: 'beam' }] } };
  it.each([
    [{ version: 3, future: true }, 'made by a newer Starwake (format 3; this one reads up to 2)'],
    [{ version: '1' }, 'version: must be a whole number from 1 to 2, not "1": remove the quotes'],
    [{ timelimit: 5 }, 'unknown field "timelimit". Did you mean "timeLimit"?'],
    [{ script: [{ do: 'spawn', enemi: 'wasp' }] }, 'unknown field "enemi". Did you mean "enemy"?'],
    [{ script: [{ do: 'calm', count: 2 }] }, 'Valid: do, wait'],
    [{ script: [{ do: 'spwan' }] }, 'script[0].do: unknown value "spwan". Did you mean "spawn"?'],
    [{ script: [{ do: 'spawn', enemy: 'METEOR' }] }, 'Did you mean "meteor"?'],
    [{ script: [{ do: 'calm', wait: 1.5 }] }, 'wait: must be a whole number from 0 to 432000, not 1.5'],
    [{ script: [] }, 'script: must have 1 to 1000 items, not 0'],
    [{ script: {} }, 'script: must be a list, in [ ], not an object'],
    [{ enemies: [] }, 'enemies: must be an object, in { }, not a list'],
    [{ pressure: [] }, 'pressure: must be an object, in { }, not a list'],
    [{ field: [540, 720] }, 'field: must be an object, in { }, not a list'],
    [{ id: 'My Stage' }, 'id: must be lower-case letters, digits and hyphens, starting with a letter, not "My Stage"'],
    [{ place: 'dwan' }, 'place: unknown place "dwan". Did you mean "dawn"?'],
    [{ music: 'seige' }, 'music: unknown music "seige". Did you mean "siege"?'],
    [{ loadout: { weapon: 'lazer', level: 1 } }, 'Did you mean "laser"?'],
    [{ supplies: [{ pickups: ['heel'], every: 60 }] }, 'supplies[0].pickups[0]: unknown pickup "heel"'],
    [
      { enemies: { a: enemyWith({ sprite: 'tnak' }) } },
      'enemies.a.sprite: unknown sprite "tnak". Did you mean "tank"?',
    ],
    [{ enemies: { a: enemyWith({ sprite: 'tank#fir' }) } }, 'unknown tag "fir". Did you mean "fire"?'],
    [{ enemies: { a: enemyWith({ gun: 'nothing' }) } }, 'enemies.a.gun: unknown pattern "nothing"'],
    [{ enemies: { a: enemyWith({ farewell: 'b' }) }, patterns: beam }, 'farewell: pattern "b" has a beam'],
    [{ patterns: { ...beam, p: { emitters: [{ shape: 'fan', split: { after: 9, into: 'b' } }] } } }, 'has a beam'],
    [{ enemies: { a: boss({ flight: 'thrust' }) }, patterns: fan }, 'phases[0].flight: thrust needs some "gravity"'],
    [{ flight: 'thrust' }, 'flight: thrust needs some "gravity"'],
    [{ script: [{ do: 'boss', enemy: 'meteor' }] }, 'enemy "meteor" has no "boss" field'],
    [
      { script: [{ do: 'boss', enemy: 'a', arena: { column: 0, row: 0 } }], enemies: { a: boss() }, patterns: fan },
      'the arena must be',
    ],
    [{ script: [{ do: 'repeat' }] }, '"repeat" needs a "mark" before it'],
    [{ script: [{ do: 'mark' }, { do: 'repeat' }, { do: 'calm' }] }, '"repeat" must be the last step'],
    [{ script: [{ do: 'populate', enemy: 'depot', tile: '2' }], map: { rows: ROOM } }, 'the map has no "2" tile'],
    [
      { script: [{ do: 'populate', enemy: 'meteor', tile: 'T', renews: true }], map: { rows: ROOM } },
      'only an objective',
    ],
    [{ map: { rows: ROOM.with(1, 'X\t') } }, 'map.rows[1]: "\\t" in column 2 is not a tile'],
    [{ map: { rows: ROOM.with(1, 'XS') } }, 'exactly one start'],
    [{ map: { rows: ['S'] } }, 'is smaller than the field'],
  ])('in %j is named', (fields, message) => {
    expect(stageFault(fields)).toContain(message);
  });

  it('stays one short line whatever the file holds', () => {
    expect(stageFault({ ['\n\u001b[2J'.repeat(9999)]: 1 })).toMatch(/^[ -~]{1,900}$/);
  });
});

describe('a name that JavaScript objects already have', () => {
  it.each(['constructor', 'prototype', '__proto__'])('cannot be defined: %s', (name) => {
    expect(stageFault({ enemies: { [name]: enemyWith() } })).toContain(`enemies.${name}: "${name}" is reserved`);
    expect(stageFault({ id: name })).toMatch(/id: .*(reserved|lower-case)/);
  });

  it.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])('is unknown like any other: %s', (name) => {
    expect(stageFault({ script: [{ do: 'spawn', enemy: name }] })).toContain(`unknown enemy "${name}"`);
    expect(stageFault({ enemies: { a: enemyWith({ sprite: name }) } })).toContain(`unknown sprite "${name}"`);
    expect(stageFault({ [name]: { gravity: 1 } })).toContain(`unknown field "${name}"`);
  });
});

it("lets a stage replace a built-in enemy and name a sprite's tag", () => {
  const stage = parsed({ enemies: { meteor: enemyWith({ sprite: 'tank#fire' }) } });
  expect(createGame({ stage }).content.enemies.meteor.sprite).toBe('tank#fire');
});

describe('a damaged file', () => {
  const bytes = utf8(JSON.stringify(example));

  it('is refused wherever it is cut', () => {
    for (let size = 0; size < bytes.length; size++) {
      expect(faultOf(() => parseStage(bytes.subarray(0, size), 'my.json'))).toMatch(/^my.json/);
    }
  });

  it('is refused, or is read as just what it now says', () => {
    const files = fc.oneof(
      damaged(bytes),
      altered(example).map((data) => utf8(JSON.stringify(data))),
    );
    const check = (file) => {
      const stage = readOrRefuse('my.json', () => parseStage(file, 'my.json'));
      if (!stage) return;
      const strict = new TextDecoder().decode(file).replace(/,\s*(?=[}\]])/g, '');
      expect(stage).toMatchObject(JSON.parse(strict));
      expect(readStage(stage)).toEqual(stage);
      step(createGame({ stage }));
    };
    fc.assert(fc.property(files, check), { seed: 7, numRuns: 1500 });
  });
});
