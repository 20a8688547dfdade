import { type ComponentChildren, Fragment, h, options, type VNode } from 'preact';

/** Elements that may hold only text. */
const PLAIN = ['option', 'textarea', 'title', 'style', 'text'];
const WRAPPER = 'data-text';

const isText = (child: unknown): child is string | number =>
  typeof child === 'number' || (typeof child === 'string' && child !== '');

/** Joins each run of text, so that a translator sees whole phrases. Every other child keeps its place in the list. */
function wrap(children: ComponentChildren): ComponentChildren {
  const list: ComponentChildren[] = Array.isArray(children) ? children : [children];
  let run = '';
  return list.map((child, i) => {
    if (!isText(child)) return Array.isArray(child) ? wrap(child) : child;
    run += child;
    if (isText(list[i + 1])) return null;
    const text = run;
    run = '';
    return h('span', { key: `${i}:${text}`, [WRAPPER]: '' }, text);
  });
}

/**
 * Page translation and some extensions swap text nodes for their own, and Preact would go on writing to the ones that
 * are gone. So every piece of text gets a span of its own, which is replaced whole when the text changes.
 */
export function keepTextTrue(): void {
  const next = options.vnode;
  options.vnode = (vnode: VNode): void => {
    const { type, props } = vnode;
    const holdsText = type === Fragment || (typeof type === 'string' && !PLAIN.includes(type) && !(WRAPPER in props));
    if (holdsText && props.children !== undefined) props.children = wrap(props.children);
    next?.(vnode);
  };
}
