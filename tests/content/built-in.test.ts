import { describe, expect, it } from 'vitest';
import { SPRITES } from '../../src/content/asset-names.js';
import { checkAssets } from '../../src/content/asset-rules.js';
import {
  builtIn,
  builtInFiles,
  CAMPAIGN,
  endlessStageId,
  parseFiles,
  readCatalogue,
} from '../../src/content/built-in.js';
import { linkContent } from '../../src/content/content.js';
import { FRONTS } from '../../src/content/schema/fields.js';
import { readStage } from '../../src/content/stage-file.js';
import { RULE_SPRITES } from '../../src/core/world.js';
import { faultOf, stageWith } from './stages.js';

const { library, stages } = builtIn;
const campaign = CAMPAIGN.map((id) => linkContent(stages[id], library));
const bossOf = ({ stage, enemies }) => enemies[stage.script.findLast((step) => step.do === 'boss').enemy].boss;

describe('the built-in content', () => {
  it('is the campaign and an endless stage for each front', () => {
    expect(CAMPAIGN).toHaveLength(8);
    expect(Object.keys(stages).sort()).toEqual([...CAMPAIGN, ...FRONTS.map(endlessStageId)].sort());
  });

  it.each(Object.keys(stages))("%s passes the checks that a player's stage does", (id) => {
    expect(readStage(builtInFiles[`stages/${id}.json`])).toEqual(stages[id]);
  });

  it('has every name, sprite and tag that the library uses, even where no stage does', () => {
    const { enemies, patterns } = library;
    expect(() => checkAssets(linkContent({ ...readStage(stageWith()), enemies, patterns }, library))).not.toThrow();
    expect(SPRITES).toEqual(expect.arrayContaining(Object.values(RULE_SPRITES)));
  });

  it('reads a file that was saved as UTF-16, with comments', () => {
    const saved = Buffer.from('\uFEFF// Mine\r\n{ "name": "Ω", }', 'utf16le').toString('base64');
    expect(parseFiles({ 'stages/a.json': `data:;base64,${saved}` })).toEqual({ 'stages/a.json': { name: 'Ω' } });
  });

  it('names the file of a broken edit', () => {
    const broken = (file, data) => faultOf(() => readCatalogue({ ...builtInFiles, [file]: data }));
    expect(broken('data/enemies.json', { wasp: { sprite: 'wasp' } })).toBe(
      'data/enemies.json: wasp.radius: this is required',
    );
    expect(broken('stages/test.json', stageWith({ gravity: 2 }))).toMatch(/^stages\/test.json: gravity: must be/);
    expect(broken('stages/other.json', stageWith())).toMatch(/^stages\/other.json: id: must be "other"/);
  });
});

describe('the campaign', () => {
  it.each(campaign.map((content) => [content.stage.id, content]))(
    '%s has a briefing, two quests and a boss with parts',
    (_, content) => {
      expect(content.stage.briefing).toHaveLength(2);
      expect(content.stage.quests).toHaveLength(2);
      expect(bossOf(content).phases.length).toBeGreaterThanOrEqual(3);
      expect(bossOf(content).phases.flatMap((phase) => phase.parts)).not.toEqual([]);
    },
  );

  it('has 24 or more boss attacks, no two alike', () => {
    const attacks = campaign.flatMap((content) =>
      bossOf(content).phases.map((phase) => JSON.stringify(content.patterns[phase.gun].emitters)),
    );
    expect(attacks.length).toBeGreaterThanOrEqual(24);
    expect(new Set(attacks).size).toBe(attacks.length);
  });

  it('meets 20 or more enemies that differ by more than looks and numbers', () => {
    const ways = 'splits farewell falls hover swerve chase zigzag weave dash blink trap armour hatch mend dive'.split(
      ' ',
    );
    const behaviours = campaign.flatMap(({ enemies, patterns }) =>
      Object.entries(enemies)
        .filter(([name]) => name in library.enemies)
        .map(([, enemy]) => {
          const [emitter] = patterns[enemy.gun]?.emitters ?? [];
          return [enemy.role, enemy.speed > 0, emitter?.shape, emitter?.aim, ways.filter((way) => enemy[way])].join();
        }),
    );
    expect(new Set(behaviours).size).toBeGreaterThanOrEqual(20);
  });

  it.each(
    Object.entries({
      aimed: (emitter) => emitter.aim === 'player',
      fan: (emitter) => emitter.shape === 'fan' && emitter.count > 1,
      ring: (emitter) => emitter.shape === 'ring',
      spiral: (emitter) => emitter.shape === 'ring' && emitter.turn !== 0 && emitter.repeat > 1,
      wall: (emitter) => emitter.shape === 'wall',
      curving: (emitter) => emitter.curve,
      accelerating: (emitter) => emitter.accelerate,
      splitting: (emitter) => emitter.split,
      homing: (emitter) => emitter.home,
      beam: (emitter) => emitter.shape === 'beam',
    }),
  )('has a boss attack of the kind: %s', (_, isKind) => {
    const emitters = campaign.flatMap((content) =>
      bossOf(content).phases.flatMap((phase) => content.patterns[phase.gun].emitters),
    );
    expect(emitters.some(isKind)).toBe(true);
  });
});
