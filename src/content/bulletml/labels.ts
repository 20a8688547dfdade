import { unknownName } from '../errors.js';
import { type Element, everyElement } from './elements.js';

export interface Labels {
  /** The element that each <actionRef>, <bulletRef> and <fireRef> names. */
  targets: ReadonlyMap<Element, Element>;
  /** The actions that the gun runs. */
  tops: Element[];
}

/** Finds the element that a reference names. Actions, bullets and fires have separate labels; of two with the same, the last is meant. */
export function labelFinder(root: Element): (reference: Element) => Element {
  const labelled = everyElement(root).filter(({ attributes }) => attributes.label !== undefined);
  const tables = new Map<string, Map<string, Element>>();
  for (const element of labelled)
    tables.set(element.name, (tables.get(element.name) ?? new Map()).set(element.attributes.label, element));
  return ({ name, attributes, fail }) => {
    const what = name.replace(/Ref$/, '');
    const label = attributes.label ?? fail(`<${name}> needs a label`);
    return tables.get(what)?.get(label) ?? fail(unknownName(what, label, [...(tables.get(what)?.keys() ?? [])]));
  };
}

export const isReference = ({ name }: Element): boolean => name.endsWith('Ref');

export function resolveLabels(root: Element): Labels {
  const [elements, find] = [everyElement(root), labelFinder(root)];
  const targets = new Map(elements.filter(isReference).map((reference) => [reference, find(reference)]));
  const tops = elements.filter(({ name, attributes }) => name === 'action' && attributes.label?.startsWith('top'));
  if (tops.length === 0) root.fail('nothing would be fired: no <action> has a label that starts with "top"');
  return { targets, tops };
}
