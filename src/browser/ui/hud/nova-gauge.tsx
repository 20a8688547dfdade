import type { VNode } from 'preact';
import { TICKS_PER_SECOND } from '../../../core/state.js';
import type { World } from '../../../core/world.js';
import { isInOverdrive } from '../../../systems/scoring/overdrive.js';
import { Key } from '../widgets.js';
import { Bar, Dial } from './meters.js';

/** The nova's charge, which turns into the overdrive's timer once it is spent. A full charge shows through that. */
export function NovaGauge({ world, ship, novaKey }: { world: World; ship: number; novaKey?: string }): VNode {
  const { Player, Overdrive } = world.components;
  const { overdrive } = world.content.tuning;
  const charge = Player.nova[ship];
  const isReady = charge >= 1;
  const isTiming = overdrive !== undefined && isInOverdrive(world, ship);
  // It starts full, and stays full for as long as stardust keeps it there.
  const share = isTiming ? Overdrive.ticks[ship] / overdrive.ticks : charge;
  const reading = isTiming ? (Overdrive.ticks[ship] / TICKS_PER_SECOND).toFixed(1) : `${Math.floor(charge * 100)}%`;
  return (
    <div class={`gauge nova ${isReady ? 'ready' : ''} ${isTiming ? 'overdrive' : ''}`}>
      <small>{isTiming ? 'Overdrive' : 'Nova'}</small>
      <Bar kind="charge" share={share} />
      <Dial share={share} />
      {isReady && !isTiming ? (
        <b class="reading word">Ready</b>
      ) : (
        <b class="reading" translate={false}>
          {reading}
        </b>
      )}
      {isReady && <b class="press">{novaKey ? <Key name={novaKey} /> : '★'}</b>}
    </div>
  );
}
