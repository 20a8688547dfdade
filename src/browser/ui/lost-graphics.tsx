import type { VNode } from 'preact';
import { GRAPHICS_RESET } from '../app/frame-loop.js';
import { useApp } from './context.js';
import { Button } from './widgets.js';

export const WAITING_FOR_GRAPHICS = `${GRAPHICS_RESET} The game waits until they are back.`;

/** It goes last in its menu, so that when it vanishes the focus starts again, and does not land on a neighbour. */
export function UseCanvasButton(): VNode | null {
  const { surface } = useApp().view;
  if (!surface.isLost) return null;
  return (
    <Button
      label="Draw without the graphics card"
      detail="If the picture does not come back."
      onPress={() => void surface.useCanvas()}
    />
  );
}
