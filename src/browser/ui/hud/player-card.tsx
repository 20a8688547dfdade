import { hasComponent } from 'bitecs';
import type { VNode } from 'preact';
import type { World } from '../../../core/world.js';
import { chainMultiplier } from '../../../systems/scoring/chain.js';
import { Icon } from '../icon.js';
import { Key } from '../widgets.js';
import { grouped } from '../wording.js';

const SHIELD = { low: 50, critical: 20 };

export function Bar({ kind, share }: { kind: string; share: number }): VNode {
  return (
    <span class={`bar ${kind}`}>
      <i style={{ width: `${Math.round(Math.max(0, Math.min(1, share)) * 100)}%` }} />
    </span>
  );
}

function Pips({ count, lit, label }: { count: number; lit: number; label: string }): VNode {
  return (
    <span class="pips" role="img" aria-label={`${label} ${lit} of ${count}`}>
      {Array.from({ length: count }, (_, i) => (
        <i key={i} class={i < lit ? 'on' : ''} />
      ))}
    </span>
  );
}

function Hull({ world, ship }: { world: World; ship: number }): VNode {
  const { current, max } = world.components.Health;
  const health = Math.ceil(current[ship]);
  if (!world.content.stage.shield) {
    return (
      <div class={health <= 1 ? 'gauge hull critical' : 'gauge hull'}>
        <span>Hull</span>
        <Pips count={max[ship]} lit={health} label="Hull" />
      </div>
    );
  }
  return (
    <div class={`gauge hull ${health < SHIELD.critical ? 'critical' : health < SHIELD.low ? 'low' : ''}`}>
      <span>Shield</span>
      <Bar kind="shield" share={health / max[ship]} />
      <b translate={false}>{health}</b>
    </div>
  );
}

export function PlayerCard({ world, ship, novaKey }: { world: World; ship: number; novaKey?: string }): VNode {
  const { Player, Owner, Downed } = world.components;
  const player = Owner.player[ship];
  const weapon = world.tables.weapons.names[Player.weapon[ship]];
  const isReady = Player.nova[ship] >= 1;
  return (
    <div class={`card player-${player + 1} ${hasComponent(world, ship, Downed) ? 'down' : ''}`}>
      {world.setup.players > 1 && (
        <div class="who">
          <Icon sprite={`marker-${player + 1}`} size={1.3} />
          {hasComponent(world, ship, Downed) ? (
            <b>Down</b>
          ) : (
            <b translate={false}>{grouped(world.state.tallies[player].score)}</b>
          )}
        </div>
      )}
      <Hull world={world} ship={ship} />
      <div class={isReady ? 'gauge nova ready' : 'gauge nova'}>
        <span>Nova</span>
        <Bar kind="charge" share={Player.nova[ship]} />
        {isReady && <b>{novaKey ? <Key name={novaKey} /> : '★'}</b>}
      </div>
      <div class="gauge weapon">
        <span>{world.content.weapons[weapon].title}</span>
        <Pips count={3} lit={Player.level[ship]} label="Level" />
      </div>
      <div class="gauge chain">
        <span>
          Chain <span translate={false}>{Player.chain[ship]}</span>
        </span>
        <Bar
          kind="fuse"
          share={Player.chain[ship] > 0 ? Player.chainTicks[ship] / world.content.tuning.chainTicks : 0}
        />
        <b translate={false}>×{chainMultiplier(world, Player.chain[ship])}</b>
      </div>
    </div>
  );
}
