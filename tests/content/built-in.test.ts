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
import { linkContent } from '../../src/content/linking.js';
import { FRONTS } from '../../src/content/schema/fields.js';
import { readStage } from '../../src/content/stage-file.js';
import { RULE_SPRITES } from '../../src/core/world.js';
import { faultOf, stageWith } from './stages.js';

const { library, stages } = builtIn;

describe('the built-in content', () => {
  it('is the campaign, an endless stage for each front, and three examples', () => {
    expect(Object.keys(stages).sort()).toEqual(
      [...CAMPAIGN, ...FRONTS.map(endlessStageId), 'example-boss', 'example-corridor', 'example-entrance'].sort(),
    );
  });

  it.each(Object.keys(library.ships))('still links when a program keeps only the %s', (ship) => {
    const ships = { [ship]: library.ships[ship] };
    expect(Object.keys(linkContent(stages['ascent-1'], { ...library, ships }).ships)).toEqual([ship]);
  });

  it("names wingmen's bullets so that a stage's own are unlikely to replace them", () => {
    for (const { wingmen } of Object.values(library.ships)) expect(wingmen.gun.bullet).toMatch(/^wingman-/);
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
