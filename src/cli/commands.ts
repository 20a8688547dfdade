import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { builtIn } from '../content/built-in.js';
import { InputError, oneOf, wholeNumber } from '../content/errors.js';
import { LIMITS } from '../content/limits.js';
import { DIFFICULTIES } from '../content/schema/fields.js';
import type { Setup } from '../content/schema/setup.js';
import type { Stage } from '../content/schema/stage.js';
import { checksum } from '../game/checksum.js';
import { createGame } from '../game/create-game.js';
import { PILOTS } from '../game/pilots/pilot.js';
import { verifyReplay } from '../game/replays/playback.js';
import { decodeReplay, encodeReplay } from '../game/replays/replay-file.js';
import { simulate } from '../game/simulate.js';
import { status } from '../game/status.js';
import { Timeline } from '../game/timeline.js';
import { openBrowser } from './browser.js';
import { readStageFile } from './check.js';
import { readBytes, writeBytes } from './files.js';
import { readFlags } from './flags.js';
import type { Print } from './print.js';
import { type Site, serve } from './serve.js';
import { timelineTable } from './timeline-table.js';

const TEXT = { type: 'string' } as const;
const SWITCH = { type: 'boolean' } as const;

export async function serveCommand(args: string[], print: Print, site: Site): Promise<void> {
  const { flags } = readFlags(args, { port: TEXT, 'no-open': SWITCH });
  const port = flags.port === undefined ? site.port : wholeNumber('--port', flags.port, 0, 65_535);
  const address = await serve({ ...site, port }).catch((error: unknown) => {
    if (flags.port !== undefined) throw error;
    print(`Port ${port} is taken, so this is another. Each address has its own saves.`);
    return serve({ ...site, port: 0 });
  });
  print(`Starwake is at ${address} (Ctrl+C stops it)`);
  if (flags['no-open']) return;
  await openBrowser(address, () => print('No browser could be opened: open that address yourself.'));
}

export function simulateCommand(args: string[], print: Print): void {
  const { flags } = readFlags(args, {
    stage: TEXT,
    seed: TEXT,
    difficulty: TEXT,
    players: TEXT,
    pilot: TEXT,
    ticks: TEXT,
    record: TEXT,
    json: SWITCH,
    timeline: SWITCH,
  });
  if (flags.stage === undefined)
    throw new InputError(`--stage is required: a file, or one of ${Object.keys(builtIn.stages).join(', ')}`);
  if (flags.record !== undefined && resolve(flags.record) === resolve(flags.stage) && existsSync(flags.stage))
    throw new InputError('--record would overwrite the stage file: choose another name');
  const world = createGame({
    stage: stageFrom(flags.stage),
    seed: wholeNumber('--seed', flags.seed ?? '1', 0, LIMITS.seed),
    players: wholeNumber('--players', flags.players ?? '1', 1, LIMITS.players),
    difficulty: oneOf('--difficulty', flags.difficulty ?? 'normal', DIFFICULTIES),
  });
  const ticks = wholeNumber('--ticks', flags.ticks ?? String(LIMITS.runTicks), 0, LIMITS.runTicks);
  const timeline = flags.timeline ? new Timeline(world) : undefined;
  const replay = simulate(world, oneOf('--pilot', flags.pilot ?? 'expert', PILOTS), ticks, () => timeline?.note());
  if (flags.record !== undefined) writeBytes(flags.record, encodeReplay(replay));
  const { stage, outcome, tick, score } = status(world);
  if (timeline && !flags.json) print(timelineTable(timeline.rows));
  print(
    flags.json
      ? JSON.stringify({ ...status(world), checksum: checksum(world), timeline: timeline?.rows })
      : `${stage}: ${outcome} at tick ${tick}, score ${score}`,
  );
}

export function verifyCommand(args: string[], print: Print): void {
  const [file] = readFlags(args, {}, 1).files;
  const replay = decodeReplay(readBytes(file, LIMITS.replayBytes), file);
  const { ticks, score, mismatch } = verifyReplay(replay);
  if (mismatch)
    throw new InputError(
      `mismatch at tick ${mismatch.tick}: ${mismatch.cause}. Recorded score: ${replay.result.score}`,
      [],
      file,
    );
  print(`${file}: verified. ${replay.content.stage.id}, ${replay.result.outcome} at tick ${ticks}, score ${score}`);
  const aids = aidsOf(replay.setup);
  if (aids.length > 0) print(`It was played ${aids.join(', ')}.`);
}

/** What makes a score unlike that of an ordinary run. */
function aidsOf({ invulnerable, bossPhase, score }: Setup): string[] {
  return [
    invulnerable && 'invulnerable',
    bossPhase !== undefined && `from boss phase ${bossPhase + 1}`,
    score > 0 && `with ${score} points to start`,
  ].filter((aid) => aid !== false);
}

function stageFrom(given: string): string | Stage {
  const isFile = !Object.hasOwn(builtIn.stages, given) && (/[./\\]/.test(given) || existsSync(given));
  return isFile ? readStageFile(given) : given;
}
