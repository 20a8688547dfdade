import { PLACES, SPRITES, TRACKS } from './asset-names.js';
import { builtIn } from './built-in.js';
import { linkContent } from './content.js';
import { InputError, type Path, unknownName } from './errors.js';
import { LIMITS } from './limits.js';
import type { Library } from './schema/library.js';
import { STAGE_FORMAT, STAGE_VERSION, type Stage, stageSchema } from './schema/stage.js';
import { checkSize, decodeText, readJson } from './text-file.js';
import { checkFormat, validate } from './validate.js';

/** Validates a stage file's parsed content, and every name in it. */
export function readStage(data: unknown, library: Library = builtIn.library): Stage {
  checkFormat(data, STAGE_FORMAT, STAGE_VERSION);
  const stage = validate(stageSchema, data);
  linkContent(stage, library);
  checkAsset('place', stage.place, PLACES, ['place']);
  checkAsset('music', stage.music, TRACKS, ['music']);
  for (const [name, { sprite }] of Object.entries(stage.enemies)) {
    checkAsset('sprite', sprite.split('#')[0], SPRITES, ['enemies', name, 'sprite']);
  }
  return stage;
}

/** Reads a stage from a file's bytes. `file` names it in any error. */
export function parseStage(bytes: Uint8Array, file = 'stage'): Stage {
  checkSize(file, bytes.length, LIMITS.stageBytes);
  return readJson(file, decodeText(file, bytes), readStage);
}

function checkAsset(what: string, name: string, valid: string[], path: Path): void {
  if (!valid.includes(name)) throw new InputError(unknownName(what, name, valid), path);
}
