import { checkAssets } from './asset-rules.js';
import { builtIn } from './built-in.js';
import { type Finding, faultsOf, InputError, quote, refusal } from './errors.js';
import { isObject } from './faults/schema-walk.js';
import { gatherFaults } from './faults/stage-faults.js';
import { kindOfBytes, kindOfData, kindOfText } from './faults/wrong-files.js';
import { LIMITS } from './limits.js';
import { linkContent } from './linking.js';
import type { Library } from './schema/library.js';
import { STAGE_FORMAT, STAGE_VERSION, type Stage, stageSchema } from './schema/stage.js';
import { checkSize, decodeText, readJson } from './text-file.js';
import { checkFormat, validate } from './validate.js';

/** Validates a stage file's parsed content, and every name in it. Its error lists all the faults. */
export function readStage(data: unknown, library: Library = builtIn.library): Stage {
  refuseAs(kindOfData(data));
  const read = (given: unknown): Stage => {
    const stage = validate(stageSchema, given);
    checkAssets(linkContent(stage, library));
    return stage;
  };
  const check = (): void => checkFormat(data, STAGE_FORMAT, STAGE_VERSION);
  // A stage that only lacks its "format" is still worth reading through.
  const isUnlabelled = isObject(data) && 'script' in data && data.format !== STAGE_FORMAT;
  const unlabelled: readonly Finding[] = isUnlabelled ? faultsOf(check) : [];
  if (!isUnlabelled) check();
  try {
    return read(data);
  } catch (error) {
    if (!(error instanceof InputError && isObject(data))) throw error;
    const faults = [...unlabelled, ...gatherFaults({ ...data, format: STAGE_FORMAT }, library, read)];
    throw faults.length > 0 ? refusal(faults) : error;
  }
}

/** Reads a stage from a file's bytes. `file` names it in any error. */
export function parseStage(bytes: Uint8Array, file = 'stage'): Stage {
  if (!ArrayBuffer.isView(bytes))
    throw new InputError(`must be a file's content as a Uint8Array or a Buffer, not ${quote(bytes)}`, ['bytes']);
  refuseAs(kindOfBytes(bytes), file);
  checkSize(file, bytes.length, LIMITS.stageBytes);
  const text = decodeText(file, bytes);
  refuseAs(kindOfText(text), file);
  return readJson(file, text, readStage, true);
}

/** For a file that is something else altogether, whose faults as a stage would help nobody. */
function refuseAs(kind: string | undefined, file?: string): void {
  if (kind === undefined) return;
  const reason = `this is not a ${STAGE_FORMAT} file, but ${kind}`;
  throw refusal([{ path: [], reason, ...(file !== undefined && { line: 1, column: 1 }) }], file);
}
