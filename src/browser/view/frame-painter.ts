import type { Frame } from '../../content/sprites/timeline.js';
import type { Picture } from './decoding.js';

const CANVAS_BLENDS: Record<string, string> = { normal: 'source-over', 'plus-lighter': 'lighter' };

/** Draws a frame with its corner at the pen's origin, and nothing of the frames beside it in the image. */
export function paintFrame(
  pen: CanvasRenderingContext2D,
  { image, element }: Pick<Picture, 'image' | 'element'>,
  { frame, pieces }: Frame,
): void {
  const clip = (width: number, height: number): void => {
    pen.beginPath();
    pen.rect(0, 0, width, height);
    pen.clip();
  };
  for (const { source, x, y, rotated, blend } of pieces) {
    pen.save();
    clip(frame.w, frame.h);
    pen.globalCompositeOperation = (CANVAS_BLENDS[blend] ?? blend) as GlobalCompositeOperation;
    pen.imageSmoothingEnabled = image.isVector || pen.getTransform().a < 1;
    pen.translate(x, rotated ? y + source.w : y);
    if (rotated) pen.rotate(-Math.PI / 2);
    clip(source.w, source.h);
    pen.drawImage(element, -source.x, -source.y, image.width, image.height);
    pen.restore();
  }
}
