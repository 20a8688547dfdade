import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useHudFrame } from '../contexts.js';
import { grouped } from '../wording.js';

const ZEROS = '0,000,000';
/** The share of the gap that each redrawing closes. */
const ROLL = 0.4;

/** Counts up to the score, behind dim zeros. A score that falls, as in a rewind, shows at once. */
export function RollingScore({ score }: { score: number }): VNode {
  useHudFrame();
  const shown = useRef(score);
  shown.current = Math.min(score, shown.current + Math.max(10, Math.round((score - shown.current) * ROLL)));
  const figures = grouped(shown.current);
  return (
    <b translate={false} style={{ '--letters': Math.max(ZEROS.length, figures.length) }}>
      <span class="zeros" aria-hidden="true">
        {ZEROS.slice(0, -figures.length)}
      </span>
      {figures}
    </b>
  );
}
