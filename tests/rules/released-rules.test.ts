import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyReplay } from '../../src/game/replays/playback.js';
import { decodeReplay } from '../../src/game/replays/replay-file.js';

const FOLDER = 'tests/rules/v1';

// Recorded with the first release. If one of these fails, a rule has changed: mend the code, never the replay.
test.each(readdirSync(FOLDER))('%s plays as it was recorded', (name) => {
  const replay = decodeReplay(readFileSync(`${FOLDER}/${name}`), name);
  expect(verifyReplay(replay)).toEqual({ ticks: replay.ticks, score: replay.result.score, mismatch: undefined });
});
