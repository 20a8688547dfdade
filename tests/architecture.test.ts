import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { builtIn } from '../src/content/built-in.js';
import { FRONTS } from '../src/content/schema/fields.js';
import * as api from '../src/index.js';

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
    rule: 'the simulation uses only arithmetic that every engine agrees on',
    covers: [...SIMULATION, 'content'],
    find: ({ path, code }) => [
      ...matches(code, /\bMath\b\.?(\w*)/g).filter(
        (name) => !EXACT_MATH.includes(name) && !(path === 'systems/drawing/particles.ts' && name === 'atan2'),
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

  it('has every system in the list and in the package', () => {
    const written = files.flatMap(({ path, code }) =>
      layerOf(path) === 'systems' ? matches(code, /function (\w+System)\b/g) : [],
    );
    const list = files
      .find(({ path }) => path === 'game/systems.ts')
      .code.split(/from '';/)
      .at(-1);
    const unlisted = written.filter((name) => name !== 'renderSystem' && !list.includes(name));
    expect(unlisted, 'systems to add to game/systems.ts').toEqual([]);
    expect(
      written.filter((name) => !(name in api)),
      'systems to export from systems/index.ts',
    ).toEqual([]);
    expect(written).toContain('renderSystem');
  });
});

// The linter checks the real source. This checks that its settings still catch what they are there for.
it('has the linter refuse an import from a later folder, a cycle, and the page outside browser/', () => {
  const folders = LAYERS.slice(0, -1);
  const exporting = (from) => `import type { A } from '${from}';\nexport type B = A;\n`;
  const breaches = {
    ...Object.fromEntries(
      folders.flatMap((folder, i) => [
        ...folders.slice(i + 1).map((later) => [`${folder}/deep/${later}.ts`, exporting(`../../${later}/a.js`)]),
        [`${folder}/api.ts`, exporting('../index.js')],
        [`${folder}/deep/api.ts`, exporting('../../index.js')],
      ]),
    ),
    'cli/page.ts': exporting('../browser/a.js'),
    'game/pixi.ts': exporting('pixi.js'),
    'game/title.ts': 'export const title = document.title;\n',
    'systems/raw.ts': "export { query } from 'bitecs';\n",
    'browser/egg.ts': exporting('./hen.js'),
    'browser/hen.ts': exporting('./egg.js'),
  };
  const allowed = { 'game/fine.ts': exporting('../systems/index.js'), 'browser/fine.ts': exporting('pixi.js') };
  const project = mkdtempSync(join(tmpdir(), 'starwake-layers-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync('biome.json', join(project, 'biome.json'));
  writeFileSync(join(project, 'package.json'), '{}');
  for (const [path, text] of Object.entries({ ...breaches, ...allowed })) {
    mkdirSync(dirname(join(project, 'src', path)), { recursive: true });
    writeFileSync(join(project, 'src', path), text);
  }
  const flags = ['lint', '--vcs-enabled=false', '--reporter=github', '--max-diagnostics=none', 'src'];
  const { stdout } = spawnSync(process.execPath, [resolve('node_modules/@biomejs/biome/bin/biome'), ...flags], {
    cwd: project,
  });
  const refused = matches(
    String(stdout).replaceAll('\\', '/'),
    /no(?:Restricted\w+|ImportCycles),file=.*?src\/([^,]+)/g,
  );
  expect(new Set(refused)).toEqual(new Set(Object.keys(breaches)));
});
