import { unknownName } from '../errors.js';
import { type Element, everyElement } from './elements.js';

export interface Labels {
  /** The element that each <actionRef>, <bulletRef> and <fireRef> names. */
  targets: ReadonlyMap<Element, Element>;
  /** The actions that the gun runs. */
  tops: Element[];
}

/** Actions, bullets and fires have separate labels. Of two with the same, the last is meant. */
export function resolveLabels(root: Element): Labels {
  const elements = everyElement(root);
  const labelled = (name: string): Element[] =>
    elements.filter((element) => element.name === name && element.attributes.label !== undefined);
  const targets = new Map<Element, Element>();
  for (const name of ['action', 'bullet', 'fire']) {
    const byLabel = new Map(labelled(name).map((element) => [element.attributes.label as string, element]));
    for (const reference of elements.filter((element) => element.name === `${name}Ref`)) {
      const label = reference.attributes.label ?? reference.fail(`<${reference.name}> needs a label`);
      targets.set(reference, byLabel.get(label) ?? reference.fail(unknownName(name, label, [...byLabel.keys()])));
    }
  }
  const tops = labelled('action').filter(({ attributes }) => attributes.label?.startsWith('top'));
  if (tops.length === 0) root.fail('nothing would be fired: no <action> has a label that starts with "top"');
  return { targets, tops };
}
