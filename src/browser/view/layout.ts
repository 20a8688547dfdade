import { clamp } from '../../core/maths.js';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Layout {
  /** Where the HUD goes: beside the field, in a bar over it, above and below it, or nowhere. */
  mode: 'sides' | 'bar' | 'stack' | 'full';
  field: Box;
  /** CSS pixels to a field pixel. */
  scale: number;
  /** The HUD's font size. The sizes below are in these. */
  unit: number;
}

const SIDE = 10.5;
const LONGEST_HUD = 47;
/** The gauges, and under them a strip for the boss, the quests and notices. */
const BAR = 5.6;
const STACK = { above: 6.4, below: 9.5 };
const RADIO = 2.4;

export type Size = Pick<Box, 'width' | 'height'>;

/** Fits a field into the safe area, with the arrangement of the HUD that leaves it largest. The two never overlap. */
export function layOut(safe: Box, field: Size, hasHud: boolean, hasRadio = false): Layout {
  // Zoomed far in, the window is too few pixels long for a HUD of the usual least size.
  const least = Math.min(12, Math.max(safe.width, safe.height) / LONGEST_HUD);
  const unit = clamp(Math.min(safe.width, safe.height) / 45, least, 34);
  const fit = (mode: Layout['mode'], aside: number, above: number, below: number): Layout => {
    const room = { width: safe.width - 2 * aside * unit, height: safe.height - (above + below) * unit };
    const scale = Math.max(0.05, Math.min(room.width / field.width, room.height / field.height));
    const [width, height] = [Math.round(field.width * scale), Math.round(field.height * scale)];
    // On an upright screen the field sits high, which leaves room for thumbs.
    const y = safe.y + above * unit + (room.height - height) * (mode === 'stack' ? 0.25 : 0.5);
    return {
      mode,
      unit,
      scale,
      field: { x: Math.round(safe.x + (safe.width - width) / 2), y: Math.round(y), width, height },
    };
  };
  if (!hasHud) return fit('full', 0, 0, 0);
  const radio = hasRadio ? RADIO : 0;
  if (safe.height > safe.width) return fit('stack', 0, STACK.above + radio, STACK.below);
  const [sides, bar] = [fit('sides', SIDE, 0, 0), fit('bar', 0, BAR, radio)];
  return sides.scale >= bar.scale * 0.97 ? sides : bar;
}

/** Hands a layout to the style sheets. */
export function applyLayout({ mode, field, unit }: Layout): void {
  const root = document.documentElement;
  root.dataset.layout = mode;
  for (const [name, value] of Object.entries({ ...field, unit }))
    root.style.setProperty(`--field-${name}`, `${value}px`);
}
