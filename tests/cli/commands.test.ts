import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { version } from '../../package.json';
import { encodeReplay } from '../../src/game/replays/replay-file.js';
import { checksum, createGame, status, step } from '../../src/index.js';
import { SKIRMISH, stageWith } from '../content/stages.js';
import { record } from '../game/recordings.js';
import { folder, save, starwake } from './starwake.js';

vi.mock('open');

const stage = save('my stage.json', JSON.stringify({ ...SKIRMISH, timeLimit: 200 }));

it('prints its usage and version', async () => {
  for (const args of [['--help'], ['-h'], ['simulate', '--help']]) {
    expect(await starwake(args)).toMatchObject({ code: 0, out: expect.stringContaining('starwake verify FILE') });
  }
  expect((await starwake(['--version'])).out).toBe(version);
});

it('simulates what the API does with the same options', async () => {
  const world = createGame({ stage: 'siege-1', seed: 9, players: 2, difficulty: 'hard' });
  for (let tick = 0; tick < 90; tick++) step(world, [{ fire: true }, { fire: true }]);
  const { out } = await starwake(
    'simulate --stage siege-1 --seed=9 --players 2 --difficulty hard --pilot sitter --ticks 90 --json'.split(' '),
  );
  expect(JSON.parse(out)).toEqual({ ...status(world), checksum: checksum(world) });
});

it('plays a stage file to its outcome, and verifies the recording', async () => {
  const file = join(folder, 'run');
  const { out } = await starwake(['simulate', '--stage', stage, '--record', file]);
  const [, ending] = /^test: (failed at tick 200, score \d+)$/.exec(out);
  expect(await starwake(['verify', file])).toEqual({ code: 0, out: `${file}: verified. test, ${ending}`, err: '' });
});

it('does not record over the stage file', async () => {
  expect((await starwake(['simulate', '--stage', stage, '--record', stage])).code).toBe(1);
  expect((await starwake(['check', stage])).code).toBe(0);
});

it('names the tick of a mismatch', async () => {
  const replay = record(200).replay();
  const file = save('changed', encodeReplay({ ...replay, checksums: replay.checksums.with(1, 0) }));
  expect(await starwake(['verify', file])).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('mismatch at tick 120'),
  });
});

it('says when a verified score had help', async () => {
  const file = save(
    'aided',
    encodeReplay(record(9, { stage: 'ascent-1', invulnerable: true, score: 900, bossPhase: 1 }).replay()),
  );
  expect((await starwake(['verify', file])).out).toContain(
    'played invulnerable, from boss phase 2, with 900 points to start',
  );
});

it('checks a stage file', async () => {
  const { out, ...rest } = await starwake(['check', stage]);
  expect(rest).toEqual({ code: 0, err: '' });
  expect(out).toContain(`${stage}: valid. "Test", 2 steps\nwarning: ${stage}:1:`);
  const bad = save('bad.json', JSON.stringify(stageWith({ script: [{ do: 'clam' }] }), null, 2));
  const { code, err } = await starwake(['check', bad]);
  expect(code).toBe(1);
  expect(err).toContain(`${bad}:8:13: script[0].do: unknown value "clam". Did you mean "calm"?`);
});

const simulate = ['simulate', '--stage', 'ascent-1', '--ticks', '1'];
it.each([
  [['simulat'], 'unknown command "simulat". Did you mean "simulate"? Valid: simulate, verify, check'],
  [['--prot', '0'], 'unknown flag "--prot". Did you mean "--port"? Valid: --port, --no-open, --help'],
  [['--port', '65536'], '--port must be a whole number from 0 to 65535, not "65536"'],
  [['--constructor'], 'unknown flag "--constructor"'],
  [['simulate'], '--stage is required: a file, or one of ascent-1'],
  [['simulate', '--stage'], '--stage needs a value'],
  [['simulate', '--stage', '--json'], '--stage needs a value'],
  [['simulate', '--stage', 'seige-1'], 'Did you mean "siege-1"? Valid: ascent-1'],
  [['simulate', '--stage', join(folder, 'none.json')], 'none.json: no such file'],
  [[...simulate, '--seed', '-1'], '--seed must be a whole number from 0 to 4294967295, not "-1"'],
  [[...simulate, '--players', '5'], '--players must be a whole number from 1 to 4, not "5"'],
  [[...simulate, '--ticks', '432001'], '--ticks must be a whole number from 0 to 432000'],
  [[...simulate, '--pilot', 'ace'], 'Valid: idle, sitter, novice, expert'],
  [[...simulate, '--difficulty', 'Hard'], 'Did you mean "hard"? Valid: easy, normal, hard, brutal'],
  [[...simulate, '--json=no'], '--json takes no value'],
  [[...simulate, '--record', join(folder, 'none', 'run')], 'run: no such file or folder'],
  [['check'], 'name the file to read'],
  [['check', stage, 'more'], 'unexpected argument "more"'],
  [['check', folder], 'this is a folder, not a file'],
  [['check', save('large.json', ' '.repeat(3_000_000))], 'larger than the limit of 1 MB'],
  [['verify', stage], 'this is not a starwake-replay file'],
])('exits 1 with the cause (%#)', async (args, message) => {
  expect(await starwake(args)).toEqual({ code: 1, out: '', err: expect.stringContaining(message) });
});
