import type { VNode } from 'preact';
import type { World } from '../../../core/world.js';
import { isInOverdrive } from '../../../systems/scoring/overdrive.js';
import { multiplierOf } from '../../../systems/scoring/score.js';
import { Bar } from './meters.js';

/** Chain times overdrive. It grows, and its colour heats up, with each doubling. */
export function Multiplier({ world, ship }: { world: World; ship: number }): VNode {
  const { chain, chainTicks } = world.components.Player;
  const multiplier = multiplierOf(world, ship);
  return (
    <div class={`multiplier heat-${Math.min(4, Math.floor(Math.log2(multiplier)))}`}>
      <b key={multiplier} translate={false}>
        ×{multiplier}
      </b>
      <small>
        Chain <span translate={false}>{chain[ship]}</span>
      </small>
      {isInOverdrive(world, ship) && <small class="doubled">With overdrive</small>}
      <Bar kind="fuse" share={chain[ship] > 0 ? chainTicks[ship] / world.content.tuning.chainTicks : 0} />
    </div>
  );
}
