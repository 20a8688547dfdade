import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { builtIn } from '../src/content/built-in.js';
import { FRONTS } from '../src/content/schema/fields.js';
import { SYSTEMS } from '../src/game/systems.js';

/** Each may import only from those before it. */
const LAYERS = ['components', 'content', 'core', 'prefabs', 'systems', 'game', 'browser', 'cli', 'index.ts'];
const SIMULATION = ['components', 'core', 'prefabs', 'systems', 'game'];
const EXACT_MATH = ['abs', 'ceil', 'floor', 'imul', 'max', 'min', 'PI', 'round', 'sign', 'sqrt', 'trunc'];

const root = new URL('../src/', import.meta.url);
const layerOf = (path) => path.split('/')[0];
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);

function parse(path, text) {
  const source = text.replace(/('(?:\\.|[^'\\\n])*')|\/\*[\s\S]*?\*\/|\/\/.*/g, '$1');
  return {
    path,
    imports: matches(source, /\b(?:from|import)\s*\(?\s*'([^']+)'/g),
    strings: matches(source, /'((?:\\.|[^'\\\n])*)'/g),
    /** Without comments or quoted strings. */
    code: source.replace(/'(?:\\.|[^'\\\n])*'/g, "''"),
  };
}

const files = readdirSync(root, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => parse(path, readFileSync(new URL(path, root), 'utf8')));

const names = [
  ...FRONTS,
  ...Object.keys(builtIn.stages),
  ...[builtIn.library, ...Object.values(builtIn.stages)].flatMap(({ enemies }) => Object.keys(enemies)),
];

// Each rule has the folders that it covers, a way to find breaches, and examples that it must catch.
const RULES = [
  {
    rule: 'a folder imports only from those above it',
    covers: LAYERS,
    find: ({ path, imports }) =>
      imports.filter((target) => {
        const layer = layerOf(posix.join(posix.dirname(path), target).replace(/\.js$/, '.ts'));
        return target.startsWith('.') && LAYERS.indexOf(layer) > LAYERS.indexOf(layerOf(path));
      }),
    breaches: ["import { step } from '../game/step.js';", "await import('../index.js');"],
  },
  {
    rule: 'only browser/ touches the DOM, Pixi or sound',
    covers: LAYERS.filter((layer) => layer !== 'browser'),
    find: ({ imports, code }) => [
      ...imports.filter((target) => /^(pixi\.js|@pixi\/|preact|idb-keyval)|\/browser\//.test(target)),
      ...matches(
        code,
        /(?<![.\w])(?:(?:window|document|navigator|localStorage|globalThis)\.\w|AudioContext|requestAnimationFrame|HTML\w+)/g,
      ),
    ],
    breaches: ["import 'pixi.js';", 'document.title;', 'new AudioContext();'],
  },
  {
    rule: 'the simulation uses only arithmetic that every engine agrees on',
    covers: [...SIMULATION, 'content'],
    find: ({ path, code }) => [
      ...matches(code, /\bMath\b\.?(\w*)/g).filter(
        (name) => !EXACT_MATH.includes(name) && !(path === 'systems/render.ts' && name === 'atan2'),
      ),
      ...matches(code, /\*\*/g),
    ],
    breaches: ['Math.sin(1);', 'Math.random();', 'const { pow } = Math;', '2 ** 0.5;'],
  },
  {
    rule: 'the simulation reads no clock',
    covers: SIMULATION,
    find: ({ code }) =>
      matches(code, /\bDate\.now|\bDate\(\)|\b(?:performance|process|crypto)\.\w|\bset(?:Timeout|Interval)\b/g),
    breaches: ['Date.now();', 'new Date();', 'performance.now();'],
  },
  {
    rule: 'no system names a front, a stage or an enemy',
    covers: ['core', 'prefabs', 'systems'],
    find: ({ strings, code }) => [
      ...strings.filter((text) => names.includes(text)),
      ...matches(code, /\.front\b|\bstage\.id\b/g),
    ],
    breaches: ["name === 'meteor';", "id === 'siege';", 'stage.front;'],
  },
];

describe.each(RULES)('$rule', ({ covers, find, breaches }) => {
  it('holds', () => {
    const covered = files.filter(({ path }) => covers.includes(layerOf(path)));
    expect(covered.length).toBeGreaterThan(20);
    expect(covered.flatMap((file) => find(file).map((breach) => `${file.path}: ${breach}`))).toEqual([]);
  });

  it.each(breaches)('would catch %s', (breach) => {
    expect(find(parse('systems/example.ts', breach))).not.toEqual([]);
  });
});

describe('the layout', () => {
  it('has every source file in a known folder', () => {
    expect(
      files.map(({ path }) => path).filter((path) => !LAYERS.includes(layerOf(path)) && !path.endsWith('.d.ts')),
    ).toEqual([]);
  });

  it('runs each file of systems/ once a tick, but for render', () => {
    const written = files.flatMap(({ path }) => matches(path, /^systems\/([\w-]+)\.ts$/g));
    const expected = written.map((name) => `${name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())}System`);
    expect([...SYSTEMS.map((system) => system.name), 'renderSystem'].sort()).toEqual(expected.sort());
  });
});
