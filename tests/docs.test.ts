import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { checkStage } from '../src/content/check-stage.js';
import { setupSchema } from '../src/content/schema/setup.js';
import { readSpriteSheet } from '../src/content/sprite-sheet.js';
import { readStage } from '../src/content/stage-file.js';
import { simulate } from '../src/game/simulate.js';
import { PHASES, SYSTEMS } from '../src/game/systems.js';
import * as api from '../src/index.js';

const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => ending.test(file))
    .map((file) => join(folder, file));
const FENCED = /^```(\w*)\n([\s\S]*?)^```$/gm;
const blocksOf = (page, language) =>
  [...read(page).matchAll(FENCED)].filter((block) => block[1] === language).map((block) => block[2]);
const proseOf = (page) => read(page).replace(FENCED, '');
/** The words of a page that are set as code. */
const termsOf = (page) =>
  new Set(
    proseOf(page)
      .match(/`[^`]+`/g)
      .join(' ')
      .match(/[\w$-]+/g),
  );

const pages = ['README.md', ...filesIn('docs', /\.md$/)].filter(existsSync);
const everyBlock = (language) =>
  pages.flatMap((page) => blocksOf(page, language).map((code, i) => [`${page} #${i + 1}`, code]));

describe('a js block runs:', () => {
  // Inside the project, where the test runner compiles what a module imports.
  mkdirSync('node_modules/.cache', { recursive: true });
  const folder = mkdtempSync(resolve('node_modules/.cache/docs-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each([...everyBlock('js'), ...everyBlock('typescript').map(([name, code]) => [`${name} typed`, code])])(
    '%s',
    async (name, code) => {
      const file = join(folder, `${name.replace(/\W/g, '-')}.ts`);
      writeFileSync(file, code.replace(/from ['"]starwake['"]/g, "from '../../../src/index.js'"));
      vi.spyOn(console, 'log').mockImplementation(() => {});
      await expect(import(file)).resolves.toBeDefined();
    },
  );
});

it('quotes each ts block from a source file', () => {
  const unindent = (code) => code.replace(/^ +/gm, '').trim();
  const sources = ['src', 'tests', 'scripts']
    .flatMap((folder) => filesIn(folder, /\.tsx?$/))
    .map((file) => unindent(read(file)));
  const unquoted = everyBlock('ts').filter(([, code]) => !sources.some((source) => source.includes(unindent(code))));
  expect(unquoted).toEqual([]);
});

it.each(pages)('%s links only to files and headings that exist', (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-');
  const isBroken = (link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), decodeURI(path)) : page;
    if (!existsSync(target)) return true;
    return (
      anchor &&
      target.endsWith('.md') &&
      !proseOf(target)
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  };
  const links = [...proseOf(page).matchAll(/(?:\]\(|src=")(?!\w+:)([^)"\s]+)/g)].map((match) => match[1]);
  expect(links.filter(isBroken)).toEqual([]);
});

it.each(pages)('%s has no paragraph in a table cell', (page) => {
  const rows =
    proseOf(page)
      .replace(/\]\([^)]*\)|-{3,}|[`*[]/g, '')
      .match(/^\|.*/gm) ?? [];
  const cells = rows.flatMap((row) => row.split(/(?<!\\)\|/)).map((cell) => cell.trim());
  expect(cells.filter((cell) => cell.length > 100 || cell.split(/\. [A-Z]/).length > 2)).toEqual([]);
});

it('names every export and every option in api.md', () => {
  const exported = [...read('src/index.ts').matchAll(/^export (?:(?:type )?\{([^}]+)\}|const (\w+))/gm)].flatMap(
    (match) => (match[1] ?? match[2]).match(/\b(?!type\b|as\b)\w+\b(?! as)/g),
  );
  const terms = termsOf('docs/api.md');
  expect(exported).toEqual(expect.arrayContaining(['createGame', 'World']));
  expect(
    [...exported, ...Object.keys(api), ...PHASES, ...Object.keys(setupSchema.entries)].filter(
      (name) => !terms.has(name),
    ),
  ).toEqual([]);
});

describe('stages.md', () => {
  const example = api.parseStage(readFileSync('docs/examples/first-stage.json'));
  const blocks = blocksOf('docs/stages.md', 'json').map((code) => JSON.parse(code));

  it('builds the example in steps that are each a valid stage', () => {
    let file = { script: [] };
    for (const { script = [], enemies, patterns, ...fields } of blocks.filter((block) => !block.frames)) {
      file = {
        ...file,
        ...fields,
        script: [...file.script, ...script],
        enemies: { ...file.enemies, ...enemies },
        patterns: { ...file.patterns, ...patterns },
      };
      expect(readStage(file).id).toBe(example.id);
    }
    expect(readStage(file)).toEqual({ ...example, $schema: undefined });
  });

  it('shows a valid sprite sheet', () => {
    const sheets = blocks.filter((block) => block.frames).map((block) => readSpriteSheet(block, 128, 64));
    expect(sheets).toMatchObject([{ clips: [{ name: 'idle' }, { name: 'fire' }] }]);
  });

  it('has an example that the expert pilot clears', () => {
    const world = api.createGame({ stage: example });
    expect(simulate(world, 'expert').result.outcome).toBe('cleared');
    expect(world.state.script.bossReached).toBe(true);
  });
});

describe('the stage language', () => {
  const TOPICS = ['paths', 'maps', 'big-enemies', 'scenes', 'bullet-scripts'].map((topic) => `docs/${topic}.md`);
  const HEADER = { format: 'starwake-stage', version: 2, id: 'example', name: 'Example' };
  const examples = TOPICS.flatMap((page) => blocksOf(page, 'json').map((code, i) => [`${page} #${i + 1}`, code]));

  it.each(examples)('%s is a stage that plays, with no warning', (_, code) => {
    const fields = JSON.parse(code);
    // A pattern alone is given an enemy to fire it.
    const enemies = { gunner: { sprite: 'tank', radius: 30, speed: 1, gun: Object.keys(fields.patterns ?? {})[0] } };
    const stage = {
      ...HEADER,
      ...(fields.script ? {} : { enemies, script: [{ do: 'spawn', enemy: 'gunner' }] }),
      ...fields,
    };
    expect(checkStage(Buffer.from(JSON.stringify(stage)))).toMatchObject({ faults: [], warnings: [] });
    expect(simulate(api.createGame({ stage }), 'idle', 120).ticks).toBe(120);
  });

  it('has every field and every choice of the schema named', () => {
    const words = new Set();
    JSON.parse(read('stage.schema.json'), (key, value) => {
      if (key === 'properties') for (const field of Object.keys(value)) words.add(field);
      if (key === 'enum' || key === 'const') for (const choice of [value].flat()) words.add(String(choice));
      return value;
    });
    const terms = new Set(['docs/stages.md', ...TOPICS].flatMap((page) => [...termsOf(page)]));
    expect([...words].filter((word) => !terms.has(word))).toEqual([]);
  });
});

it("lists each phase's systems in api.md as they run", () => {
  const named = (system) => Object.entries(api).find(([, exported]) => exported === system)[0];
  const listed = [...read('docs/api.md').matchAll(/^\d+\. `(\w+)`: ([^.]+)\./gm)];
  expect(listed.map(([, phase, systems]) => [phase, systems.match(/\w+System/g)])).toEqual(
    PHASES.map((phase) => [phase, SYSTEMS[phase].map(named)]),
  );
});
