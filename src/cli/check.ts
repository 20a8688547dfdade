import { spriteWarnings } from '../content/asset-rules.js';
import { builtIn } from '../content/built-in.js';
import { openStage } from '../content/check-stage.js';
import { LIMITS } from '../content/limits.js';
import { linkContent } from '../content/linking.js';
import type { Stage } from '../content/schema/stage.js';
import { spriteFiles } from '../content/sprites/built-in-sprites.js';
import { SpriteFolder } from '../content/sprites/sprite-folder.js';
import { parseStage } from '../content/stage-file.js';
import { readBytes } from './files.js';
import { readFlags } from './flags.js';
import type { Print } from './print.js';

export function checkCommand(args: string[], print: Print): void {
  const [file] = readFlags(args, {}, 1).files;
  const { stage, warnings } = openStage(readBytes(file, LIMITS.stageBytes), file);
  print(`${file}: valid. "${stage.name}", ${stage.script.length} steps`);
  const ofSprites = spriteWarnings(linkContent(stage, builtIn.library), new SpriteFolder(spriteFiles));
  for (const warning of [...warnings, ...ofSprites]) print(`warning: ${warning}`);
}

export function readStageFile(file: string): Stage {
  return parseStage(readBytes(file, LIMITS.stageBytes), file);
}
