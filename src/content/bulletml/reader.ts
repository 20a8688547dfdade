// Imported as "#bulletml". In the browser, package.json gives that name to lazy-reader.ts, which fetches this on demand.

import { SCRIPT_LIMITS } from '../bullet-scripts/limits.js';
import { InputError, MOST_FINDINGS, quote } from '../errors.js';
import type { Scripts } from '../schema/bullet-script.js';
import { type Element, parseElements } from './elements.js';
import type { FaultAt } from './fault-at.js';
import { checkGrammar, visitElements } from './grammar.js';
import { isReference, labelFinder, resolveLabels } from './labels.js';
import { stepsOf } from './steps.js';
import { Translation } from './translation.js';
import { styleOf } from './values.js';

/** Translates BulletML into the game's own scripts. `kinds` are the bullets that it may name, if they are known. */
export function readBulletMl(xml: string, faultAt: FaultAt, kinds?: readonly string[]): Scripts {
  const root = parseElements(xml.replace(/\r\n?/g, '\n'), faultAt);
  if (root.name !== 'bulletml') root.fail(`this is not BulletML: its root is ${quote(root.name)}, not "bulletml"`);
  checkElements(root, kinds);
  const { targets, tops } = resolveLabels(root);
  const mostTops = SCRIPT_LIMITS.alongside + 1;
  tops.at(mostTops)?.fail(`more than the limit of ${mostTops} top actions`);
  const translation = new Translation(targets, root.attributes.type === 'horizontal' ? 'horizontal' : 'vertical');
  const [script, ...alongside] = tops.map((top) => stepsOf(translation, top));
  return { script, alongside, routines: translation.writeRoutines() };
}

/** Throws one error, with the first fault of each element that has any. */
function checkElements(root: Element, kinds?: readonly string[]): void {
  const find = labelFinder(root);
  const errors: InputError[] = [];
  visitElements(root, (element, parent) => {
    if (errors.length >= MOST_FINDINGS) return;
    try {
      checkGrammar(element, parent);
      if (isReference(element)) find(element);
      if (element.name === 'bullet') styleOf(element, kinds);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  });
  if (errors.length === 0) return;
  const message = errors.map((error) => error.message).join('\n');
  throw Object.assign(errors[0], { message, faults: errors.flatMap(({ faults }) => faults) });
}
