// Imported as "#bulletml". In the browser, package.json gives that name to lazy-reader.ts, which fetches this on demand.

import { SCRIPT_LIMITS } from '../bullet-scripts/limits.js';
import { quote } from '../errors.js';
import type { Scripts } from '../schema/bullet-script.js';
import { parseElements } from './elements.js';
import type { FaultAt } from './fault-at.js';
import { checkGrammar } from './grammar.js';
import { resolveLabels } from './labels.js';
import { stepsOf } from './steps.js';
import { Translation } from './translation.js';

/** Translates BulletML into the game's own scripts. `kinds` are the bullets that it may name, if they are known. */
export function readBulletMl(xml: string, faultAt: FaultAt, kinds?: readonly string[]): Scripts {
  const root = parseElements(xml.replace(/\r\n?/g, '\n'), faultAt);
  if (root.name !== 'bulletml') root.fail(`this is not BulletML: its root is ${quote(root.name)}, not "bulletml"`);
  checkGrammar(root);
  const { targets, tops } = resolveLabels(root);
  const mostTops = SCRIPT_LIMITS.alongside + 1;
  tops.at(mostTops)?.fail(`more than the limit of ${mostTops} top actions`);
  const translation = new Translation(
    targets,
    root.attributes.type === 'horizontal' ? 'horizontal' : 'vertical',
    kinds,
  );
  const [script, ...alongside] = tops.map((top) => stepsOf(translation, top));
  return { script, alongside, routines: translation.writeRoutines() };
}
