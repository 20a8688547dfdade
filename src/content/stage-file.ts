import { checkAssets } from './asset-rules.js';
import { builtIn } from './built-in.js';
import { InputError, quote } from './errors.js';
import { LIMITS } from './limits.js';
import { linkContent } from './linking.js';
import type { Library } from './schema/library.js';
import { STAGE_FORMAT, STAGE_VERSION, type Stage, stageSchema } from './schema/stage.js';
import { checkSize, decodeText, readJson } from './text-file.js';
import { checkFormat, validate } from './validate.js';

/** Validates a stage file's parsed content, and every name in it. */
export function readStage(data: unknown, library: Library = builtIn.library): Stage {
  checkFormat(data, STAGE_FORMAT, STAGE_VERSION);
  const stage = validate(stageSchema, data);
  checkAssets(linkContent(stage, library));
  return stage;
}

/** Reads a stage from a file's bytes. `file` names it in any error. */
export function parseStage(bytes: Uint8Array, file = 'stage'): Stage {
  if (!ArrayBuffer.isView(bytes))
    throw new InputError(`must be a file's content as a Uint8Array or a Buffer, not ${quote(bytes)}`, ['bytes']);
  checkSize(file, bytes.length, LIMITS.stageBytes);
  return readJson(file, decodeText(file, bytes), readStage);
}
