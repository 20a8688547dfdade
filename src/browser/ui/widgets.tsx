import type { ComponentChildren, VNode } from 'preact';
import { useScreens, useSound } from './contexts.js';

export interface ButtonProps {
  label: string;
  /** Shown under the label. */
  detail?: ComponentChildren;
  /** Shown at the far end. */
  value?: ComponentChildren;
  icon?: ComponentChildren;
  /** Read out in place of the label. */
  spoken?: string;
  /** The label is a name or a key, which page translation must leave alone. */
  verbatim?: boolean;
  primary?: boolean;
  /** The effect to play; null if the action has its own. */
  sound?: string | null;
  onPress(): void;
}

/** The pointer moves the focus, so that only one item ever looks chosen. */
function focusOnHover(event: PointerEvent): void {
  if (event.pointerType === 'mouse' && (event.movementX || event.movementY))
    (event.currentTarget as HTMLElement).focus({ preventScroll: true });
}

export function Button(props: ButtonProps): VNode {
  const { label, detail, value, icon, spoken, verbatim, primary, sound: effect = 'menu-choose', onPress } = props;
  const sound = useSound();
  const press = (): void => {
    if (effect !== null) sound.effect(effect);
    onPress();
  };
  return (
    <button
      type="button"
      class={primary ? 'item primary' : 'item'}
      // Safari focuses a tapped button only if it has this.
      tabIndex={0}
      aria-label={spoken}
      onClick={press}
      onPointerMove={focusOnHover}
    >
      {icon}
      <span class="label">
        <bdi translate={verbatim ? false : undefined}>{label}</bdi>
        {detail && <small>{detail}</small>}
      </span>
      {value !== undefined && (
        <span class="value" aria-live="polite">
          {value}
        </span>
      )}
    </button>
  );
}

/** Goes back, in the way that the screen declares. */
export function BackButton({
  label = 'Back',
  ...button
}: Partial<Pick<ButtonProps, 'label' | 'detail' | 'primary'>>): VNode {
  const screens = useScreens();
  return <Button {...button} label={label} sound={null} onPress={() => screens.back()} />;
}

export function Key({ name }: { name: string }): VNode {
  return <kbd translate={false}>{name}</kbd>;
}

/** Text that keys and pads can reach, so that they can scroll to it. */
export function Readable({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling list must be reachable from the keyboard
    <section class="readable" tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}
