import type { ComponentChildren, VNode } from 'preact';
import { useSound } from './contexts.js';
import { Button, type ButtonProps } from './widgets.js';
import { percent } from './wording.js';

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
  const sound = useSound();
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
        sound.effect('menu-change');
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
