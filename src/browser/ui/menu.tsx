import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { opensUnasked } from '../app/guarding.js';
import { focusItem, menuItems } from '../input/menu-navigation.js';
import { useApp } from './context.js';
import { Button, Key } from './widgets.js';

/** The item that each screen in the stack was left on. */
const leftOn = new WeakMap<object, number>();

/** Gives a menu the focus when it opens, on the item that it was left on, and keeps it if that item goes. */
export function useMenuFocus(): void {
  const { screen } = useApp();
  useLayoutEffect(() => {
    const remember = (): void => void leftOn.set(screen, menuItems().indexOf(document.activeElement as HTMLElement));
    addEventListener('focusin', remember);
    return () => removeEventListener('focusin', remember);
  }, [screen]);
  const hasOpened = useRef(false);
  useLayoutEffect(() => {
    const isOpening = !hasOpened.current;
    hasOpened.current = true;
    if (document.activeElement?.closest('.menu')) return;
    const items = menuItems();
    const item = items[leftOn.get(screen) ?? -1] ?? items.find((each) => each.matches('.primary')) ?? items[0];
    // After that, it was a tap that dropped the focus, and the list must stay where the finger left it.
    if (isOpening) focusItem(item);
    else item?.focus({ preventScroll: true });
  });
}

interface MenuProps {
  title: string;
  /** A small line over the title. */
  kicker?: string;
  wide?: boolean;
  /** Buttons that stay in view under the scrolling part. */
  actions?: ComponentChildren;
  /** What Back does; by default it closes this screen. Null leaves the button out. */
  back?: (() => void) | null;
  children?: ComponentChildren;
}

export function Menu({ title, kicker, wide, actions, back, children }: MenuProps): VNode {
  const app = useApp();
  useMenuFocus();
  return (
    <div class={opensUnasked(app.screen) ? 'shade unasked' : 'shade'}>
      <section class={`menu panel ${wide ? 'wide' : ''}`} aria-label={title}>
        <header>
          {kicker && <p class="kicker">{kicker}</p>}
          <h1>{title}</h1>
        </header>
        <div class="scrolls">{children}</div>
        <footer>
          {actions}
          {back !== null && <Button label="Back" isBack onPress={back ?? (() => app.back())} />}
        </footer>
      </section>
      <Prompts />
    </div>
  );
}

/** How to work the menus with the device in use. */
export function Prompts(): VNode | null {
  const { devices } = useApp();
  const { inUse } = devices;
  if (inUse === 'touch') return null;
  const isStandard = typeof inUse === 'number' && devices.pads.at(inUse)?.gamepad.mapping === 'standard';
  const padKeys = isStandard ? ['D-pad', 'A', 'B'] : ['Stick', devices.nameOf('fire'), devices.nameOf('nova')];
  const [move, choose, back] = typeof inUse === 'number' ? padKeys : ['↑ ↓ ← →', 'Enter', 'Esc'];
  return (
    <p class="prompts">
      <Key name={move} /> Move <Key name={choose} /> Choose <Key name={back} /> Back
    </p>
  );
}
