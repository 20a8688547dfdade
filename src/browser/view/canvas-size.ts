import type { Renderer } from 'pixi.js';
import type { Size } from './layout.js';

/** Safari on iOS draws nothing on a canvas with more. */
const MOST_PIXELS = 4096 * 4096;

/** Gives the canvas a pixel for each of the device's, or as many as it can have. CSS stretches it to the field. */
export function resizeCanvas(renderer: Renderer, { width, height }: Size, pixelRatio: number): void {
  const resolution = Math.min(pixelRatio, Math.sqrt(MOST_PIXELS / ((width + 1) * (height + 1))));
  renderer.resize(width, height, resolution);
  if (!('gl' in renderer) || renderer.gl.isContextLost()) return;
  // Past its limits a GPU quietly gives a smaller buffer, in which only a corner of the field would show.
  const { gl, canvas } = renderer;
  const granted = Math.min(gl.drawingBufferWidth / canvas.width, gl.drawingBufferHeight / canvas.height);
  if (granted > 0 && granted < 1) resizeCanvas(renderer, { width, height }, resolution * granted * 0.999);
}
