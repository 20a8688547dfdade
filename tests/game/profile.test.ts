import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/content/errors.js';
import { createGame } from '../../src/game/create-game.js';
import { newCampaign } from '../../src/game/modes/campaign.js';
import { isPacked, pack } from '../../src/game/packing.js';
import { BACKUP_FORMAT, decodeBackup, encodeBackup } from '../../src/game/profile/backup.js';
import {
  campaignAfter,
  isRivalCampaign,
  mergeProfiles,
  newProfile,
  readProfile,
  unlocked,
} from '../../src/game/profile/profile.js';
import { expiredReplays, newRecord, RECENT_REPLAYS } from '../../src/game/profile/records.js';
import { mergeScores, TABLE_SIZE, table } from '../../src/game/profile/scores.js';
import { encodeReplay } from '../../src/game/replays/replay-file.js';
import { simulate } from '../../src/game/simulate.js';
import { formatOf } from '../../src/game/sniff.js';

const key = { mode: 'endless', board: 'ascent-endless', difficulty: 'normal', players: 1, scoring: 2 };
const entry = (id, score, fields = {}) => ({
  id,
  ...key,
  name: 'A',
  score,
  players: 1,
  slowed: false,
  partial: false,
  time: 1,
  ...fields,
});
const replay = encodeReplay(simulate(createGame({ stage: 'ascent-1' }), 'sitter', 90));
const record = (id, time, fields = {}) =>
  newRecord({ kind: 'replay', id, time, title: 'T', summary: '', file: replay, ...fields });
const backup = { profile: { ...newProfile(), name: '<i>星</i>', scores: [entry('a', 5)] }, records: [record('a', 1)] };

describe('scores', () => {
  test('each table keeps its own best ten, and the earlier of two equals stands higher', () => {
    const many = Array.from({ length: 15 }, (_, i) => entry(`e${i}`, i));
    const scores = mergeScores(
      many,
      [entry('late', 14, { time: 2 }), entry('hard', 0, { difficulty: 'hard' }), entry('team', 99, { players: 4 })],
      many,
    );
    expect(table(scores, key)).toHaveLength(TABLE_SIZE);
    expect(
      table(scores, key)
        .slice(0, 3)
        .map(({ id }) => id),
    ).toEqual(['e14', 'late', 'e13']);
    expect(table(scores, { ...key, difficulty: 'hard' })).toHaveLength(1);
  });

  test('recent replays and those behind a score are kept, and stages never expire', () => {
    const records = Array.from({ length: RECENT_REPLAYS + 3 }, (_, i) => record(`r${i}`, i + 1));
    const expired = expiredReplays([...records, record('mine', 0, { kind: 'stage' })], [entry('r1', 9)]);
    expect(expired.map(({ id }) => id)).toEqual(['r2', 'r0']);
  });
});

describe('the profile', () => {
  test('an import brings its options and loses nothing earned', () => {
    const far = { ...newCampaign('hard', 1), cleared: 5 };
    const own = { ...newProfile(), quests: ['a/0'], scores: [entry('own', 1)], campaign: far, taught: true };
    const imported = readProfile({
      ...newProfile(),
      options: { music: 0 },
      quests: ['a/0', 'b/1'],
      scores: [entry('new', 2)],
      campaign: newCampaign('easy', 2),
    });
    expect(mergeProfiles(own, imported)).toMatchObject({
      options: { music: 0 },
      quests: ['a/0', 'b/1'],
      scores: [{ id: 'new' }, { id: 'own' }],
      campaign: far,
      taught: true,
    });
  });

  test('an old run or another campaign never sets the stored one back', () => {
    const at = (cleared, seed = 1) => ({ ...newCampaign('easy', seed), cleared });
    expect(campaignAfter(at(5), at(2))).toEqual(at(5));
    expect(campaignAfter(at(5), at(6))).toEqual(at(6));
    expect(campaignAfter(at(7), at(8))).toBeNull();
    expect(campaignAfter(at(3, 2), at(8))).toEqual(at(3, 2));
    expect(campaignAfter(at(0, 2), at(4))).toEqual(at(0, 2));
    const spent = { ...at(5), upgrades: { hull: 2 } };
    expect(campaignAfter(spent, at(5))).toEqual(spent);
  });

  test('an import never replaces a campaign by itself, and is asked about unless it is a copy or the past', () => {
    const at = (cleared, seed = 1) => ({ ...newCampaign('easy', seed), cleared });
    const merged = (own, imported) =>
      mergeProfiles({ ...newProfile(), campaign: own }, { ...newProfile(), campaign: imported }).campaign;
    const imports = [at(3, 2), at(1, 2), at(4), { ...at(3), xp: 9 }, at(3), at(2)];
    expect(imports.map((imported) => merged(at(3), imported))).toEqual(imports.map(() => at(3)));
    expect(imports.map((imported) => isRivalCampaign(at(3), imported))).toEqual([true, true, true, true, false, false]);
    expect([merged(null, at(2)), merged(at(2), null)]).toEqual([at(2), at(2)]);
  });

  test('quests unlock things in turn', () => {
    expect(unlocked({ first: { quests: 0 }, second: { quests: 2 }, third: { quests: 3 } }, 2)).toEqual([
      'first',
      'second',
    ]);
  });
});

describe('an export', () => {
  const bytes = encodeBackup(backup);
  const text = String(gunzipSync(bytes));

  test('opens whole, also once unzipped and saved as UTF-16 or in another order', () => {
    const resaved = Buffer.from(
      `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`,
      'utf16le',
    );
    expect(isPacked(bytes)).toBe(true);
    const reordered = Buffer.from(JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(text)).reverse())));
    for (const file of [bytes, resaved, reordered]) {
      expect(formatOf(file)).toBe(BACKUP_FORMAT);
      expect(decodeBackup(file)).toEqual(backup);
    }
  });

  test('from a newer version is named as that, and so is a broken replay inside one', () => {
    const data = JSON.parse(text);
    expect(() => decodeBackup(pack({ ...data, version: 2, novelty: 1 }))).toThrow(/newer Starwake/);
    data.records[0].file = data.records[0].file.slice(0, -40);
    expect(() => decodeBackup(pack(data), 'mine')).toThrow(/^mine:1:\d+: records\[0\]\.file: T: the file is damaged/);
  });

  test('that is cut or corrupted gives a clear error, never a crash or a wrong load', () => {
    const damage = fc.tuple(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), fc.boolean());
    const property = fc.property(damage, ([at, flip, cut]) => {
      const damaged = cut ? bytes.slice(0, at) : bytes.with(at, bytes[at] ^ flip);
      formatOf(damaged);
      try {
        // Only a change to gzip's unread header fields gets through.
        expect(decodeBackup(damaged)).toEqual(backup);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
