import { syntaxFault } from '../bullet-scripts/expression.js';
import { SCRIPT_LIMITS } from '../bullet-scripts/limits.js';
import { quote, unknownName } from '../errors.js';
import { childOf, type Element } from './elements.js';

interface Rule {
  children?: string[];
  /** It must have one child from each of these lists. */
  needs?: string[][];
  attributes?: string[];
  types?: string[];
}

const COMMANDS = 'fire fireRef repeat wait changeDirection changeSpeed accel vanish action actionRef'.split(' ');
const RATE_TYPES = ['absolute', 'relative', 'sequence'];
const REFERENCE: Rule = { children: ['param'], attributes: ['label'] };
/** Leaves room for what the translation adds. */
const LONGEST_EXPRESSION = SCRIPT_LIMITS.expressionLength - 10;

/** An element with no `children` holds an expression. */
const RULES: Record<string, Rule> = {
  bulletml: { children: ['action', 'bullet', 'fire'], types: ['none', 'vertical', 'horizontal'] },
  action: { children: COMMANDS, attributes: ['label'] },
  bullet: {
    children: ['direction', 'speed', 'action', 'actionRef'],
    attributes: ['label', 'kind', 'hue', 'size', 'carrier'],
  },
  fire: {
    children: ['direction', 'speed', 'bullet', 'bulletRef'],
    needs: [['bullet', 'bulletRef']],
    attributes: ['label'],
  },
  repeat: { children: ['times', ...COMMANDS], needs: [['times'], ['action', 'actionRef']] },
  changeDirection: { children: ['direction', 'term'], needs: [['direction'], ['term']] },
  changeSpeed: { children: ['speed', 'term'], needs: [['speed'], ['term']] },
  accel: { children: ['horizontal', 'vertical', 'term'], needs: [['term']] },
  vanish: { children: [] },
  actionRef: REFERENCE,
  bulletRef: REFERENCE,
  fireRef: REFERENCE,
  direction: { types: ['aim', ...RATE_TYPES] },
  speed: { types: RATE_TYPES },
  horizontal: { types: RATE_TYPES },
  vertical: { types: RATE_TYPES },
  wait: {},
  term: {},
  times: {},
  param: {},
};

/** Calls `visit` for each element in document order, but not for what is inside one that is out of place. */
export function visitElements(
  element: Element,
  visit: (element: Element, parent?: Element) => void,
  parent?: Element,
): void {
  visit(element, parent);
  if (!isInPlace(element, parent)) return;
  for (const child of element.children) visitElements(child, visit, element);
}

const isInPlace = ({ name }: Element, parent?: Element): boolean =>
  !parent || (RULES[parent.name].children ?? []).includes(name);

/** Throws the first fault of an element itself. */
export function checkGrammar(element: Element, parent?: Element): void {
  const { name, text, fail } = element;
  if (parent && !isInPlace(element, parent)) {
    const { children: allowed = [] } = RULES[parent.name];
    if (allowed.length === 0) fail(`<${parent.name}> cannot hold another element`);
    fail(`in <${parent.name}>: ${unknownName('element', name, allowed)}`);
  }
  const { children, needs = [] } = RULES[name];
  checkAttributes(element);
  // A misspelt child has a fault of its own, which explains what is missing.
  if (!element.children.every((child) => isInPlace(child, element))) return;
  for (const choices of needs) {
    if (!choices.some((choice) => childOf(element, choice))) fail(`<${name}> needs a <${choices.join('> or <')}>`);
  }
  if (!children) checkExpression(element);
  else if (text) fail(`<${name}> cannot hold the text ${quote(text)}`);
}

function checkAttributes({ name, attributes, fail }: Element): void {
  const { types, attributes: known = types ? ['type'] : [] } = RULES[name];
  for (const [attribute, value = ''] of Object.entries(attributes)) {
    if (types && attribute === 'type' && !types.includes(value))
      fail(`in <${name}>: ${unknownName('type', value, types)}`);
    // Editors add their own to the root, or in a namespace.
    const isForeign = name === 'bulletml' || /^xmlns$|:/.test(attribute);
    if (!isForeign && !known.includes(attribute)) fail(`in <${name}>: ${unknownName('attribute', attribute, known)}`);
  }
}

function checkExpression({ name, text, fail }: Element): void {
  if (text === '') fail(`<${name}> needs a number`);
  if (text.length > LONGEST_EXPRESSION) fail(`<${name}> is longer than the limit of ${LONGEST_EXPRESSION} characters`);
  const fault = syntaxFault(text);
  if (fault) fail(`<${name}>, ${fault}`);
  if (/\$[in]/.test(text)) fail(`<${name}>, in ${quote(text)}: BulletML has no $i or $n`);
}
