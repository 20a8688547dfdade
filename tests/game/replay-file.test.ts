import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/content/limits.js';
import { PACKED_COMMANDS } from '../../src/core/commands.js';
import { random } from '../../src/core/random.js';
import { verifyReplay } from '../../src/game/replays/playback.js';
import { decodeReplay, encodeReplay, replayToJson } from '../../src/game/replays/replay-file.js';
import { parseStage } from '../../src/index.js';
import { altered, damaged, readOrRefuse } from '../content/corruption.js';
import { enemyWith, faultOf, stageWith, utf8 } from '../content/stages.js';
import { record } from './recordings.js';

const replay = record(130, { players: 2 }).replay();
const bytes = encodeReplay(replay);
const json = replayToJson(replay);
const refusal = (file) => faultOf(() => decodeReplay(file, 'run'));
const many = (length, make) => Array.from({ length }, (_, i) => make(i));

it('reads back just what was written, as the same bytes', () => {
  expect(decodeReplay(bytes)).toEqual(replay);
  expect(encodeReplay(decodeReplay(bytes))).toEqual(bytes);
});

it('is ordinary gzipped JSON, and reads after other programs have unpacked or repacked it', () => {
  const text = gunzipSync(bytes).toString();
  expect(JSON.parse(text)).toMatchObject({ format: 'starwake-replay', version: 2, rules: 2, ticks: 130 });
  for (const file of [utf8(text), gzipSync(text), Buffer.from(`\ufeff${text}\r\n`, 'utf16le')]) {
    expect(decodeReplay(file)).toEqual(replay);
  }
});

it('holds four minutes of noisy analogue play in under 50 KB', () => {
  const run = record(4 * 60 * 60).replay();
  expect(run.ticks).toBe(14_400);
  // Any built-in stage's content, in place of this small one's.
  for (const stage of ['ascent-2', 'intercept-2', 'siege-2', 'descent-2', 'descent-endless']) {
    expect(encodeReplay({ ...run, content: record(0, { stage }).world.content }).length).toBeLessThan(50_000);
  }
});

it('takes the longest four-player run, hit at every tick, on a 1 MB stage that leaves its defaults out', {
  tags: 'long',
}, () => {
  const table = (prefix, make) => Object.fromEntries(many(LIMITS.definitions, (i) => [`${prefix}${i}`, make()]));
  const phase = { name: '', health: 1, gun: 'p0', parts: many(8, () => ({ enemy: 'bug', x: 0, y: 0 })) };
  const text = JSON.stringify(
    stageWith({
      enemies: table('e', () => enemyWith({ boss: { title: '', x: 0, y: 0, phases: many(12, () => phase) } })),
      patterns: table('p', () => ({ emitters: many(16, () => ({ shape: 'fan' })) })),
      script: many(LIMITS.scriptSteps, () => ({
        do: 'stream',
        enemies: many(24, () => 'spitter'),
        every: 4,
        floor: 4,
        scatter: 10,
      })),
    }),
  );
  expect(text.length).toBeGreaterThan(0.95 * LIMITS.stageBytes);
  const state = { seed: 1 };
  const longest = {
    ...record(0, { stage: parseStage(utf8(text)), players: LIMITS.players }).replay(),
    ticks: LIMITS.runTicks,
    commands: many(LIMITS.runTicks * LIMITS.players, () => Math.floor(random(state) * PACKED_COMMANDS)),
    checksums: many(LIMITS.runTicks / 60, () => 0xffff_ffff),
    hits: many(LIMITS.runTicks, (i) => i + 1),
  };
  const read = decodeReplay(encodeReplay(longest));
  expect(read.commands.length).toBe(longest.commands.length);
  expect(read.commands.every((command, i) => command === longest.commands[i])).toBe(true);
});

describe('it refuses', () => {
  it('a file past the size limit, packed or unpacked', () => {
    const large = new Uint8Array(LIMITS.replayBytes + 1).fill(32);
    expect(refusal(large)).toBe('run: larger than the limit of 16 MB');
    expect(refusal(gzipSync(large))).toBe('run, unpacked: larger than the limit of 16 MB');
  });

  const { content, setup } = json;
  it.each([
    [{ version: 3, more: 1 }, 'made by a newer Starwake (format 3'],
    [{ rules: 99 }, 'made by a newer Starwake (rules 99'],
    [{ format: 'starwake-stage' }, 'not a starwake-replay file'],
    [{ ticks: LIMITS.runTicks + 1 }, 'ticks: must be a whole number from 0 to 432000'],
    [{ ticks: 131 }, 'commands: these are not 262 commands'],
    [{ commands: '!' }, 'commands: these are not'],
    [{ commands: btoa('\xff'.repeat(520)) }, 'commands: these are not'],
    [{ checksums: [] }, 'checksums: there must be one for each second'],
    [{ hits: [131] }, 'hits: these must be ticks of the run'],
    [{ hits: [9, 8] }, 'hits: these must be ticks of the run'],
    [{ setup: { ...setup, ship: 'raft' } }, 'unknown ship "raft"'],
    [{ content: { ...content, patterns: {} } }, 'unknown pattern "shot"'],
    [{ content: { ...content, stage: { ...content.stage, place: 'moon' } } }, 'unknown place "moon"'],
    [
      { content: { ...content, enemies: { ...content.enemies, spare: enemyWith({ sprite: 'no' }) } } },
      'unknown sprite "no"',
    ],
  ])('a bad field (%#)', (fields, message) => {
    expect(refusal(utf8(JSON.stringify({ ...json, ...fields })))).toContain(message);
  });

  it('a file cut anywhere', () => {
    const cuts = [
      ...many(30, (i) => i),
      ...many(30, (i) => bytes.length - 1 - i),
      ...many(60, (i) => Math.floor((i * bytes.length) / 60)),
    ];
    for (const size of cuts) expect(refusal(bytes.subarray(0, size))).toMatch(/^run/);
  });
});

it('never loads corrupted bytes as another run', () => {
  const check = (file) => {
    const read = readOrRefuse('run', () => decodeReplay(file, 'run'));
    if (read) expect(read).toEqual(replay);
  };
  fc.assert(fc.property(damaged(bytes), check), { seed: 3, numRuns: 500 });
});

it('refuses or plays a file with any one value altered, and never crashes', () => {
  let played = 0;
  const check = (data) => {
    const read = readOrRefuse('run', () => decodeReplay(utf8(JSON.stringify(data)), 'run'));
    if (!read) return;
    played++;
    const { ticks, mismatch } = verifyReplay(read);
    expect(ticks).toBe(mismatch?.tick ?? replay.ticks);
  };
  fc.assert(fc.property(altered(json), check), { seed: 5, numRuns: 300 });
  expect(played).toBeGreaterThan(0);
});
