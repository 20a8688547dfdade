import { readBulletMl } from '#bulletml';
import { builtIn } from '../built-in.js';
import { stepsOf } from '../bullet-scripts/walk.js';
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { HUES } from '../schema/bullet.js';
import type { Scripts } from '../schema/bullet-script.js';
import { STAGE_FORMAT, STAGE_VERSION, type StageFile } from '../schema/stage.js';
import { readStage } from '../stage-file.js';
import { checkSize, decodeText } from '../text-file.js';

const LONGEST_TITLE = 40;
const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.:-]+)/i;

/** Reads a BulletML file's bytes, or throws its faults, each with its line. `file` names it in the error. */
export function parseBulletMl(bytes: Uint8Array, file: string): Scripts {
  checkSize(file, bytes.length, LIMITS.stageBytes);
  const faultAt = (reason: string, line: number, column: number) =>
    new InputError(reason, [], `${file}:${line}:${column}`);
  return readBulletMl(decodeXml(file, bytes), faultAt, Object.keys(builtIn.library.bullets));
}

/** Many patterns have comments in Shift JIS or EUC-JP, and say so. */
function decodeXml(file: string, bytes: Uint8Array): string {
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  if (!declared) return decodeText(file, bytes);
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    // An editor may save it as UTF-8 and leave the declaration as it was.
    return decodeText(file, bytes);
  }
}

/** A valid stage whose one boss fires a BulletML file, as the pattern called "bulletml". */
export function stageOfBulletMl(bytes: Uint8Array, file: string): StageFile {
  const scripts = parseBulletMl(bytes, file);
  const title = file.replace(/^.*[/\\]|\.\w+$/g, '').slice(0, LONGEST_TITLE) || 'BulletML';
  const phases = [{ name: 'BulletML', health: 600, gun: 'bulletml', patrol: { width: 0, height: 0, period: 600 } }];
  const stage: StageFile = {
    format: STAGE_FORMAT,
    version: STAGE_VERSION,
    // Collections reuse names, so the id tells one pattern from another.
    id: `bulletml-${fingerprint(JSON.stringify(scripts))}`,
    name: title,
    briefing: ['A BulletML pattern. The difficulty sets its rank.'],
    fireMargin: 0,
    capacity: { bullets: 4000, actors: 400 },
    enemies: { emitter: { sprite: 'boss-corona', scale: 0.6, radius: 40, boss: { title, x: 0.5, y: 0.25, phases } } },
    patterns: { bulletml: { cooldown: 60, ...dressed(scripts) } },
    script: [{ do: 'boss', enemy: 'emitter' }],
  };
  try {
    readStage(stage);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, [], file) : error;
  }
  return stage;
}

/** FNV-1a. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Few files choose a look, so each shot is given one, and the layers of a pattern can be told apart. */
function dressed(scripts: Scripts): Scripts {
  const shots = stepsOf({ ...scripts, emitters: [] }).flatMap(({ step }) => (step.do === 'fire' ? [step] : []));
  for (const [index, shot] of shots.entries()) {
    if (shot.carrier || shot.bullet || shot.hue || shot.size) continue;
    shot.bullet = shot.script ? 'orb' : 'petal';
    shot.hue = HUES[(index * 3) % HUES.length];
  }
  return scripts;
}
