import type { VNode } from 'preact';
import { stillFrame } from '../../content/sprites/parts.js';
import { usePictures } from './contexts.js';

/** The first frame of a sprite, scaled to fit a square of `size` em. */
export function Icon({ sprite, size }: { sprite: string; size: number }): VNode | null {
  const pictures = usePictures();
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
