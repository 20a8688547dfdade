export type MenuMove = 'up' | 'down' | 'left' | 'right' | 'choose';

const ITEMS = ':is(button, input, [tabindex="0"]):not([tabindex="-1"], :disabled)';

export function menuItems(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`.menu ${ITEMS}`)];
}

export function focusItem(item: HTMLElement | undefined): void {
  // The browser's own scrolling would also move a page that embeds the game.
  item?.focus({ preventScroll: true });
  const list = [item?.closest('.scrolls'), item?.closest('.menu')].find(
    (box) => box && box.scrollHeight > box.clientHeight,
  );
  if (!item || !list) return;
  const [box, frame] = [item.getBoundingClientRect(), list.getBoundingClientRect()];
  // The next item shows too, where there is room.
  const margin = Math.min(box.height, Math.max(0, frame.height - box.height) / 2);
  list.scrollTop += Math.min(box.top - frame.top - margin, Math.max(0, box.bottom + margin - frame.bottom));
}

/** The item to focus in a menu that has lost the focus: the one that had it last, or else the main one. */
export function itemToRefocus(lastIndex = -1): HTMLElement | undefined {
  if (document.activeElement?.closest('.menu')) return undefined;
  const items = menuItems();
  return items[lastIndex] ?? items.find((item) => item.matches('.primary')) ?? items[0];
}

/** Works whatever HTML menu is showing, for keys and pads alike. */
export function navigate(move: MenuMove, focusMoved: () => void): void {
  const items = menuItems();
  const current = document.activeElement as HTMLElement;
  const index = items.indexOf(current);
  if (index < 0) {
    focusItem(items[0]);
    if (items.length > 0) focusMoved();
    return;
  }
  if (move === 'choose') {
    current.click();
    return;
  }
  const step = move === 'up' || move === 'left' ? -1 : 1;
  const sideways = move === 'left' || move === 'right';
  const arrow = sideways && current.closest('.adjustable')?.querySelector<HTMLElement>(`[data-adjust="${step}"]`);
  if (arrow) {
    arrow.click();
    return;
  }
  focusItem(sideways ? items.at((index + step) % items.length) : inNextRow(items, index, step));
  focusMoved();
}

/** The nearest item in the row above or below, wrapping round. */
function inNextRow(items: HTMLElement[], index: number, step: number): HTMLElement | undefined {
  const box = (item: HTMLElement): DOMRect => item.getBoundingClientRect();
  const isLevel = (a: HTMLElement, b: HTMLElement): boolean =>
    a.parentElement === b.parentElement && Math.abs(box(a).top - box(b).top) < 4;
  const current = items[index];
  const onward = items.map((_, i) => items.at((index + step * (i + 1)) % items.length) as HTMLElement);
  const first = onward.find((item) => !isLevel(item, current)) ?? onward[0];
  const offset = (item: HTMLElement): number => Math.abs(box(item).left - box(current).left);
  return onward.filter((item) => item !== current && isLevel(item, first)).sort((a, b) => offset(a) - offset(b))[0];
}
