import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { publicNames } from '../scripts/public-names.js';
import { parseStage } from '../src/content/stage-file.js';
import { createGame } from '../src/game/create-game.js';
import { decodeBackup } from '../src/game/profile/backup.js';
import { newProfile, readProfile } from '../src/game/profile/profile.js';
import { readRecord } from '../src/game/profile/records.js';
import { Playback, verifyReplay } from '../src/game/replays/playback.js';
import { decodeReplay } from '../src/game/replays/replay-file.js';
import { simulate } from '../src/game/simulate.js';

/** Releases share the replays that did not change between them. */
const verdicts = new Map();

// What players have stored with each release. If one of these fails, mend the code, never the sample.
describe.each(readdirSync('tests/samples'))('the files of %s', (release) => {
  const file = (name) => readFileSync(`tests/samples/${release}/${name}`);
  const json = (name) => JSON.parse(String(file(name)));
  const profileNow = () => ({ ...json('profile.json'), version: newProfile().version });
  const expectToVerify = (bytes) => {
    const replay = decodeReplay(bytes);
    expect(replay.result.score).toBeGreaterThan(0);
    const key = Buffer.from(bytes).toString('base64');
    if (!verdicts.has(key)) verdicts.set(key, verifyReplay(replay));
    expect(verdicts.get(key)).toEqual({ ticks: replay.ticks, score: replay.result.score, mismatch: undefined });
  };

  test.each(['ascent', 'intercept', 'siege', 'descent', 'co-op'])('the %s replay verifies', (name) => {
    expectToVerify(file(`${name}.replay`));
  });

  test('the co-op replay has players go down and come back', () => {
    const playback = new Playback(decodeReplay(file('co-op.replay')));
    const seen = new Set();
    for (; !playback.ended; playback.step()) for (const { type } of playback.world.events) seen.add(type);
    expect([...seen]).toEqual(expect.arrayContaining(['player-down', 'revive']));
  });

  test('the stage plays', () => {
    expect(
      simulate(createGame({ stage: parseStage(file('stage.json')) }), 'expert', 1800).result.score,
    ).toBeGreaterThan(0);
  });

  test('the profile opens whole', () => {
    expect(readProfile(json('profile.json'))).toMatchObject(profileNow());
  });

  test('the export opens whole, and its records read as they are stored', () => {
    const { profile, records } = decodeBackup(file('profile.backup'));
    expect(profile).toMatchObject(profileNow());
    expect(records.map((record) => readRecord(record).kind)).toEqual(['replay', 'run', 'stage']);
    for (const record of records.slice(0, 2)) expectToVerify(record.file);
  });

  test('every name that it had is still there', () => {
    const now = publicNames();
    for (const [table, names] of Object.entries(json('names.json'))) {
      expect(names.filter((name) => !now[table].includes(name))).toEqual([]);
    }
  });
});
