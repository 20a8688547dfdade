import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyReplay } from '../../src/game/replays/playback.js';
import { decodeReplay } from '../../src/game/replays/replay-file.js';

const open = (name) => decodeReplay(readFileSync(`tests/rules/${name}`), name);
const names = readdirSync('tests/rules', { recursive: true }).filter((name) => /^v\d+.+\.replay$/.test(name));

// If one of these fails, a rule has changed: mend the code, never the replay.
test.each(names)('%s plays as it was recorded', (name) => {
  const replay = open(name);
  expect(verifyReplay(replay)).toEqual({ ticks: replay.ticks, score: replay.result.score, mismatch: undefined });
});

// The first release ignored a field in each of these. Their namesakes in v1 are the same runs without that field.
test.each([
  ['behaviours-and-blinks', 1400, 180],
  ['boss-parts-menders-and-beams', 165_527, 360],
])('%s, whose result has been corrected, opens with its score and says so', (name, score, tick) => {
  const replay = open(`corrected/${name}.replay`);
  expect(replay.result.score).toBe(score);
  expect(verifyReplay(replay).mismatch).toEqual({ tick, cause: expect.stringContaining('since corrected') });
});
