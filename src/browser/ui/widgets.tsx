import type { ComponentChildren, VNode } from 'preact';
import { stillFrame } from '../../content/sprites/parts.js';
import { percent } from '../app/wording.js';
import { useApp } from './context.js';

interface ButtonProps {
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
  /** Escape and the pad's back button press this one. */
  isBack?: boolean;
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
  const { label, detail, value, icon, spoken, verbatim, primary, isBack, sound, onPress } = props;
  const app = useApp();
  const press = (): void => {
    if (sound !== null) app.sound.effect(sound ?? (isBack ? 'menu-back' : 'menu-choose'));
    onPress();
  };
  return (
    <button
      type="button"
      class={primary ? 'item primary' : 'item'}
      // Safari focuses a tapped button only if it has this.
      tabIndex={0}
      aria-label={spoken}
      data-back={isBack || undefined}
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

/** A row that left and right adjust, with arrows for the mouse and fingers. */
export function Adjustable({
  label,
  adjust,
  children,
}: {
  label: string;
  adjust(step: number): void;
  children: ComponentChildren;
}): VNode {
  const app = useApp();
  const arrow = (step: number): VNode => (
    <button
      type="button"
      class="arrow"
      tabIndex={-1}
      data-adjust={step}
      aria-label={`${step < 0 ? 'Previous' : 'Next'}: ${label}`}
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ currentTarget }) => {
        currentTarget.parentElement?.querySelector<HTMLElement>('.item')?.focus({ preventScroll: true });
        app.sound.effect('menu-change');
        adjust(step);
      }}
    />
  );
  return (
    <div class="adjustable">
      {children}
      {arrow(-1)}
      {arrow(1)}
    </div>
  );
}

interface ChoiceProps<Value> extends Pick<ButtonProps, 'label' | 'detail' | 'icon'> {
  value: Value;
  values: readonly Value[];
  show(value: NoInfer<Value>): string;
  /** The arrows stop at the ends, so that a volume cannot jump from silent to full. */
  stops?: boolean;
  onChange(value: NoInfer<Value>): void;
}

export function Choice<Value>({ value, values, show, stops, onChange, ...button }: ChoiceProps<Value>): VNode {
  const index = Math.max(0, values.indexOf(value));
  const turn = (step: number): void => onChange(values[(index + step + values.length) % values.length]);
  return (
    <Adjustable label={button.label} adjust={(step) => (stops ? onChange(values[index + step] ?? value) : turn(step))}>
      <Button {...button} value={show(value)} sound="menu-change" onPress={() => turn(1)} />
    </Adjustable>
  );
}

type FieldProps<Value> = Pick<ChoiceProps<Value>, 'label' | 'detail' | 'value' | 'onChange'>;

export function Toggle(props: FieldProps<boolean>): VNode {
  return <Choice {...props} values={[false, true]} show={(on) => (on ? 'On' : 'Off')} />;
}

/** A share, in tenths from `least` to 1. */
export function Level({ least = 0, ...props }: FieldProps<number> & { least?: number }): VNode {
  const values = Array.from({ length: 11 }, (_, i) => i / 10).filter((value) => value >= least);
  return <Choice {...props} value={Math.round(props.value * 10) / 10} values={values} show={percent} stops />;
}

/** The first frame of a sprite, scaled to fit a square of `size` em. */
export function Icon({ sprite, size }: { sprite: string; size: number }): VNode | null {
  const { pictures } = useApp().view;
  if (!pictures.isLoaded) return null;
  const picture = pictures.part(sprite);
  const { frame, pieces } = picture.sheet.frames[stillFrame(picture)];
  const { w, h } = frame;
  const { address, width, height, isVector } = picture.image;
  return (
    <svg
      class="icon"
      viewBox={`0 0 ${w} ${h}`}
      style={{ width: `${(size * w) / Math.max(w, h)}em`, height: `${(size * h) / Math.max(w, h)}em` }}
      aria-hidden="true"
    >
      {pieces.map(({ source, x, y, rotated, blend }) => (
        <g
          transform={rotated ? `translate(${x} ${y + source.w}) rotate(-90)` : `translate(${x} ${y})`}
          style={{ mixBlendMode: blend, imageRendering: isVector ? 'auto' : 'pixelated' }}
        >
          <svg width={source.w} height={source.h} aria-hidden="true">
            <image href={address} x={-source.x} y={-source.y} width={width} height={height} />
          </svg>
        </g>
      ))}
    </svg>
  );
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
