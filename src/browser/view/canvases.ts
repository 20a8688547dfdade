import { CanvasSource } from 'pixi.js';

export function blankCanvas(
  width: number,
  height: number,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width),
    height: Math.ceil(height),
  });
  return canvas.getContext('2d', settings) as CanvasRenderingContext2D;
}

/** A canvas as a source of textures. One that `isCrisp` is never smoothed as it is enlarged. */
export function pageOf(canvas: HTMLCanvasElement, resolution: number, isCrisp: boolean): CanvasSource {
  const page = new CanvasSource({ resource: canvas, magFilter: isCrisp ? 'nearest' : 'linear' });
  // Given a resolution, the constructor divides and multiplies the size by it, and clears the canvas if that is inexact.
  page.resolution = resolution;
  return page;
}
