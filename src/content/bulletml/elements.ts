import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import type { FaultAt } from './fault-at.js';

const DEEPEST = 200;

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** Its own text, with its white space evened out. */
  text: string;
  fail(reason: string): never;
}

/** Parses XML. The parser never fetches a DTD, and expands no entity but XML's own five. */
export function parseElements(source: string, faultAt: FaultAt): Element {
  // The text is decoded by now, and strict XML would refuse a blank line before its declaration.
  const xml = source.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ' '));
  const failAt = (offset: number, reason: string): never => {
    const lines = xml.slice(0, offset).split('\n');
    throw faultAt(reason, lines.length, lines[lines.length - 1].length + 1);
  };
  const tooDeep = `nested deeper than the limit of ${DEEPEST}`;
  const convert = (node: XmlElement, depth: number): Element => {
    const fail = (reason: string): never => failAt(node.start, reason);
    if (depth > DEEPEST) fail(tooDeep);
    const text = node.children.map((child) => (child instanceof XmlElement || !('text' in child) ? '' : child.text));
    return {
      name: node.name.replace(/^.*:/, ''),
      attributes: node.attributes,
      children: node.children.filter((child) => child instanceof XmlElement).map((child) => convert(child, depth + 1)),
      text: text.join('').replace(/\s+/g, ' ').trim(),
      fail,
    };
  };
  try {
    return convert(parseXml(xml, { includeOffsets: true }).root as XmlElement, 1);
  } catch (error) {
    // The parser recurses, so it can run out of stack before the limit is checked.
    if (error instanceof Error && /^(Range|Internal)Error$/.test(error.name)) return failAt(0, tooDeep);
    if (!(error instanceof XmlError)) throw error;
    throw faultAt(`not valid XML: ${causeOf(error)}`, error.line, error.column);
  }
}

function causeOf({ message }: XmlError): string {
  const cause = message.replace(/ \(line \d+, column \d+\)[\s\S]*/, '').slice(0, 120);
  return cause.startsWith('Named entity') ? `${cause}. Entities are never expanded: write out its value` : cause;
}

export const childOf = ({ children }: Element, name: string): Element | undefined =>
  children.find((child) => child.name === name);

export const childrenOf = ({ children }: Element, name: string): Element[] =>
  children.filter((child) => child.name === name);

/** An element and all that is inside it, in document order. */
export function everyElement(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const child of element.children) everyElement(child, found);
  return found;
}
