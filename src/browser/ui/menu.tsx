import type { ComponentChildren, VNode } from 'preact';
import { useDevices, useScreens } from './contexts.js';
import { useMenuFocus } from './use-menu-focus.js';
import { BackButton, Key } from './widgets.js';

interface MenuProps {
  title: string;
  /** A small line over the title. */
  kicker?: string;
  wide?: boolean;
  /** Buttons that stay in view under the scrolling part. */
  actions?: ComponentChildren;
  /** False where the screen has no way back, or places its own `BackButton`. */
  backButton?: boolean;
  children?: ComponentChildren;
}

export function Menu({ title, kicker, wide, actions, backButton = true, children }: MenuProps): VNode {
  const { isUnasked } = useScreens().top;
  const menu = useMenuFocus();
  return (
    <div class={isUnasked ? 'shade unasked' : 'shade'}>
      <section ref={menu} class={`menu panel ${wide ? 'wide' : ''}`} aria-label={title}>
        <header>
          {kicker && <p class="kicker">{kicker}</p>}
          <h1>{title}</h1>
        </header>
        <div class="scrolls">{children}</div>
        <footer>
          {actions}
          {backButton && <BackButton />}
        </footer>
      </section>
      <Prompts />
    </div>
  );
}

/** How to work the menus with the device in use. */
export function Prompts(): VNode | null {
  const devices = useDevices();
  const { inUse } = devices;
  if (inUse === 'touch') return null;
  const isStandard = devices.pads.connected.some(({ index, mapping }) => index === inUse && mapping === 'standard');
  const padKeys = isStandard ? ['D-pad', 'A', 'B'] : ['Stick', devices.nameOf('fire'), devices.nameOf('nova')];
  const [move, choose, back] = typeof inUse === 'number' ? padKeys : ['↑ ↓ ← →', 'Enter', 'Esc'];
  return (
    <p class="prompts">
      <Key name={move} /> Move <Key name={choose} /> Choose <Key name={back} /> Back
    </p>
  );
}
