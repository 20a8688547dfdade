import * as v from 'valibot';
import { checkAssets } from '../../content/asset-rules.js';
import { InputError } from '../../content/errors.js';
import { LIMITS } from '../../content/limits.js';
import { linkContent } from '../../content/linking.js';
import { list, ticks, whole } from '../../content/schema/fields.js';
import { librarySchema } from '../../content/schema/library.js';
import { score, setupSchema } from '../../content/schema/setup.js';
import { stageSchema } from '../../content/schema/stage.js';
import { checkFormat, validate } from '../../content/validate.js';
import { PACKED_COMMANDS } from '../../core/commands.js';
import { TICKS_PER_SECOND } from '../../core/state.js';
import { startGame } from '../create-game.js';
import { fromBase64, pack, toBase64, unpack } from '../packing.js';
import { type Replay, RULES_VERSION } from './recording.js';

export const REPLAY_FORMAT = 'starwake-replay';
const REPLAY_VERSION = 2;

/** A stage's own definitions are stored with the library's. */
const none = v.optional(v.strictObject({}), {});
const hash = whole(0, 0xffff_ffff);

const replaySchema = v.strictObject({
  format: v.literal(REPLAY_FORMAT),
  version: whole(1, REPLAY_VERSION),
  rules: whole(1, 1_000_000),
  content: v.strictObject({
    ...librarySchema.entries,
    stage: v.strictObject({
      ...stageSchema.entries,
      enemies: none,
      patterns: none,
      bullets: none,
      paths: none,
      speakers: none,
    }),
  }),
  setup: setupSchema,
  ticks,
  commands: v.string(),
  checksums: list(hash, 0, LIMITS.runTicks / TICKS_PER_SECOND),
  hits: list(ticks, 0, LIMITS.runTicks),
  result: v.strictObject({ outcome: v.picklist(['playing', 'cleared', 'failed']), score, checksum: hash }),
});

export function replayToJson(replay: Replay): v.InferOutput<typeof replaySchema> {
  const { rules, content, setup, checksums, hits, result } = replay;
  const bytes = new DataView(new ArrayBuffer(replay.commands.length * 2));
  replay.commands.forEach((command, i) => void bytes.setUint16(i * 2, command, true));
  return {
    format: REPLAY_FORMAT,
    version: REPLAY_VERSION,
    rules,
    content,
    setup,
    ticks: replay.ticks,
    commands: toBase64(new Uint8Array(bytes.buffer)),
    checksums,
    hits,
    result,
  };
}

function replayFromJson(data: unknown): Replay {
  checkFormat(data, REPLAY_FORMAT, REPLAY_VERSION);
  const { rules } = data as { rules?: unknown };
  if (typeof rules === 'number' && rules > RULES_VERSION) {
    throw new InputError(`made by a newer Starwake (rules ${rules}; this one knows up to ${RULES_VERSION})`);
  }
  const { format: _format, version: _version, ...file } = validate(replaySchema, data);
  if (file.checksums.length !== Math.floor(file.ticks / TICKS_PER_SECOND)) {
    throw new InputError('there must be one for each second', ['checksums']);
  }
  if (file.hits.some((tick, i) => tick <= (file.hits[i - 1] ?? 0) || tick > file.ticks)) {
    throw new InputError('these must be ticks of the run, in order', ['hits']);
  }
  // Given as the stage's own, its definitions are all checked and all kept.
  const { stage, enemies, patterns, paths, speakers } = file.content;
  const content = linkContent({ ...stage, enemies, patterns, paths, speakers }, file.content);
  checkAssets(content);
  // Starting it checks the setup's names against the content.
  startGame(content, file.setup);
  return { ...file, content, commands: readCommands(file.commands, file.ticks * file.setup.players) };
}

function readCommands(text: string, count: number): number[] {
  const fault = new InputError(`these are not ${count} commands in base64`, ['commands']);
  let bytes: DataView;
  try {
    bytes = new DataView(fromBase64(text).buffer);
  } catch {
    throw fault;
  }
  if (bytes.byteLength !== count * 2) throw fault;
  const commands = Array.from({ length: count }, (_, i) => bytes.getUint16(i * 2, true));
  if (commands.some((command) => command >= PACKED_COMMANDS)) throw fault;
  return commands;
}

export function encodeReplay(replay: Replay): Uint8Array<ArrayBuffer> {
  return pack(replayToJson(replay));
}

/** Reads a replay from a file's bytes. `file` names it in any error. */
export function decodeReplay(bytes: Uint8Array, file = 'replay'): Replay {
  return unpack(file, bytes, LIMITS.replayBytes, replayFromJson);
}
