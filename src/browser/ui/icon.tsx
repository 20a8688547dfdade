import type { VNode } from 'preact';
import { partOf, splitName, stillFrame } from '../../content/sprites/parts.js';
import { usePictures } from './contexts.js';

/** The first frame of a sprite, scaled to fit a square of `size` em. */
export function Icon({ sprite, size }: { sprite: string; size: number }): VNode {
  const pictures = usePictures();
  const [file, partName] = splitName(sprite);
  const { image, sheet } = pictures.sprite(file);
  const part = partOf(sheet, partName);
  const { frame, pieces } = part.sheet.frames[stillFrame(part)];
  const { w, h } = frame;
  const { address, width, height, isVector } = image;
  // Loading a broken sprite puts the stand-in in its place.
  const replace = (): void => void pictures.load([file]);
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
            <image href={address} x={-source.x} y={-source.y} width={width} height={height} onError={replace} />
          </svg>
        </g>
      ))}
    </svg>
  );
}
