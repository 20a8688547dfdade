import * as v from 'valibot';
import { checkAssets } from '../content/asset-rules.js';
import { builtIn } from '../content/built-in.js';
import { linkContent } from '../content/linking.js';
import { setupSchema } from '../content/schema/setup.js';
import { STAGE_FORMAT, STAGE_VERSION, type StageFile, stageSchema } from '../content/schema/stage.js';
import { validate } from '../content/validate.js';
import { buildWorld, type World } from '../core/world.js';

export type WorldOptions = Pick<StageFile, 'enemies' | 'patterns' | 'bullets' | 'paths'>;

const optionsSchema = v.pick(stageSchema, ['enemies', 'patterns', 'bullets', 'paths']);

/** A world with a 540 x 720 field and no script. It knows every built-in kind, and any that it is given. */
export function createWorld(options?: WorldOptions): World {
  const { library } = builtIn;
  // Anything but an object is passed over, so that it can be given to `Array.map`.
  const own = validate(optionsSchema, (typeof options === 'object' && options) || {});
  const header = { format: STAGE_FORMAT, version: STAGE_VERSION, id: 'blank', name: 'Blank' };
  const stage = validate(stageSchema, { ...header, script: [{ do: 'calm' }] });
  const enemies = { ...library.enemies, ...own.enemies };
  const patterns = { ...library.patterns, ...own.patterns };
  const bullets = { ...library.bullets, ...own.bullets };
  const paths = { ...library.paths, ...own.paths };
  const content = { ...library, enemies, patterns, bullets, paths, stage: { ...stage, script: [] } };
  checkAssets(linkContent({ ...stage, ...own }, library));
  return buildWorld(content, validate(setupSchema, {}));
}
