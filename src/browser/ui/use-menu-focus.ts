import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusItem, itemToRefocus, menuItems } from '../input/menu-navigation.js';
import { useScreens } from './contexts.js';

/** Gives a menu the focus when it opens, on the item that it was left on, and keeps it if that item goes. */
export function useMenuFocus(): RefObject<HTMLElement | null> {
  const screen = useScreens().top;
  const menu = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const remember = (): void => {
      screen.focusIndex = menuItems().indexOf(document.activeElement as HTMLElement);
    };
    addEventListener('focusin', remember);
    focusItem(itemToRefocus(screen.focusIndex));
    // A tap may be what dropped the focus, and the list must stay where the finger left it.
    const changes = new MutationObserver(() => itemToRefocus(screen.focusIndex)?.focus({ preventScroll: true }));
    if (menu.current) changes.observe(menu.current, { childList: true, subtree: true });
    return () => {
      removeEventListener('focusin', remember);
      changes.disconnect();
    };
  }, [screen]);
  return menu;
}
