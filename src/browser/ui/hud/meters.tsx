import type { VNode } from 'preact';
import { clamp } from '../../../core/maths.js';

const DIAL_SEGMENTS = 30;
/** The dial is open at the bottom. */
const DIAL_DEGREES = 300;

/** It fills by a transform, which repaints nothing. */
export function Bar({ kind, share }: { kind: string; share: number }): VNode {
  return (
    <span class={`bar ${kind}`}>
      <i style={{ scale: `${clamp(share, 0, 1).toFixed(3)} 1` }} />
    </span>
  );
}

export function Pips({ count, lit, label }: { count: number; lit: number; label: string }): VNode {
  return (
    <span class="pips" role="img" aria-label={`${label} ${lit} of ${count}`}>
      {Array.from({ length: count }, (_, i) => (
        <i key={i} class={i < lit ? 'on' : ''} />
      ))}
    </span>
  );
}

/** A ring of segments, so it is repainted only when one more is lit. */
export function Dial({ share }: { share: number }): VNode {
  const step = DIAL_DEGREES / DIAL_SEGMENTS;
  const dashes = (count: number): string => `${`${step - 2.5} 2.5 `.repeat(count)}0 360`;
  return (
    <svg class="dial" viewBox="-50 -50 100 100" aria-hidden="true">
      <circle class="face" r="36" />
      <g transform={`rotate(${270 - DIAL_DEGREES / 2 + 1.25})`}>
        <circle class="rim" r="49" pathLength="360" stroke-dasharray={`${DIAL_DEGREES - 2.5} 360`} />
        <circle class="unlit" r="42.5" pathLength="360" stroke-dasharray={dashes(DIAL_SEGMENTS)} />
        <circle
          class="lit"
          r="42.5"
          pathLength="360"
          stroke-dasharray={dashes(Math.floor(clamp(share, 0, 1) * DIAL_SEGMENTS))}
        />
      </g>
    </svg>
  );
}
