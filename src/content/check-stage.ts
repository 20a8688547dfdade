import { type Finding, InputError, listed, refusal } from './errors.js';
import { JsonDocument, type Located } from './faults/json-document.js';
import type { Stage } from './schema/stage.js';
import { parseStage } from './stage-file.js';
import { decodeText } from './text-file.js';
import { stageWarnings } from './warnings/stage-warnings.js';

/** Each list is in the order of the file. A stage with faults has no `stage`, and is not searched for warnings. */
export interface StageReport {
  stage?: Stage;
  faults: Located[];
  warnings: Located[];
}

/** All that there is to say of a stage file, as data. A fault of the whole file is placed at its start. */
export function checkStage(bytes: Uint8Array): StageReport {
  let stage: Stage;
  try {
    stage = parseStage(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { faults: error.faults.map((fault: Finding) => ({ line: 1, column: 1, ...fault })), warnings: [] };
  }
  const warnings = stageWarnings(stage);
  return { stage, faults: [], warnings: new JsonDocument(decodeText('stage', bytes)).locate(warnings) };
}

/** As `parseStage`, but it also gives a line for each warning. */
export function openStage(bytes: Uint8Array, file: string): { stage: Stage; warnings: string[] } {
  const { stage, faults, warnings } = checkStage(bytes);
  if (!stage) throw refusal(faults, file);
  return { stage, warnings: listed(warnings, 'warnings', file) };
}
