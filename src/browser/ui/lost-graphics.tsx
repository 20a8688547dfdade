import type { VNode } from 'preact';
import type { Surface } from '../view/surface.js';
import { Button } from './widgets.js';

export const GRAPHICS_RESET = 'The graphics were reset.';
export const WAITING_FOR_GRAPHICS = `${GRAPHICS_RESET} The game waits until they are back.`;

/** It goes last in its menu, so that when it vanishes the focus starts again, and does not land on a neighbour. */
export function UseCanvasButton({ surface }: { surface: Surface }): VNode | null {
  if (!surface.wasLost.value) return null;
  return (
    <Button
      label="Draw without the graphics card"
      detail="If the picture does not come back."
      onPress={() => void surface.useCanvas()}
    />
  );
}
