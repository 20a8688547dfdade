import { hasComponent } from 'bitecs';
import type { VNode } from 'preact';
import { MOST_WINGMEN } from '../../../content/schema/weapon.js';
import type { World } from '../../../core/world.js';
import { wingmenKindOf, wingmenOf } from '../../../prefabs/wingman.js';
import { Icon } from '../icon.js';
import { grouped } from '../wording.js';
import { Bar, Pips } from './meters.js';
import { Multiplier } from './multiplier.js';
import { NovaGauge } from './nova-gauge.js';

const SHIELD = { low: 50, critical: 20 };

interface Props {
  world: World;
  ship: number;
}

function Hull({ world, ship }: Props): VNode {
  const { current, max } = world.components.Health;
  const health = Math.ceil(current[ship]);
  if (!world.content.stage.shield) {
    return (
      <div class={health <= 1 ? 'gauge hull critical' : 'gauge hull'}>
        <small>Hull</small>
        <Pips count={max[ship]} lit={health} label="Hull" />
      </div>
    );
  }
  return (
    <div class={`gauge hull ${health < SHIELD.critical ? 'critical' : health < SHIELD.low ? 'low' : ''}`}>
      <small>Shield</small>
      <Bar kind="shield" share={health / max[ship]} />
      <b translate={false}>{health}</b>
    </div>
  );
}

/** Its icon is that of the pickup that gives it. */
function Weapon({ world, ship }: Props): VNode {
  const { Player } = world.components;
  const { weapons, pickups } = world.content;
  const name = world.tables.weapons.names[Player.weapon[ship]];
  const { title, levels } = weapons[name];
  const pickup = Object.values(pickups).find(({ effect, weapon }) => effect === 'weapon' && weapon === name);
  return (
    <div key={name} class="gauge weapon" data-weapon={name}>
      {pickup && <Icon sprite={pickup.sprite} size={1} />}
      <b>{title}</b>
      <Pips count={levels.length} lit={Player.level[ship]} label="Level" />
    </div>
  );
}

export function PlayerCard({ world, ship, novaKey }: Props & { novaKey?: string }): VNode {
  const { Owner, Downed } = world.components;
  const player = Owner.player[ship];
  const { score, motes } = world.state.tallies[player];
  const isDown = hasComponent(world, ship, Downed);
  return (
    <div class={`card player-${player + 1} ${isDown ? 'down' : ''}`}>
      {world.setup.players > 1 && (
        <div class="who">
          <Icon sprite={`marker-${player + 1}`} size={1.2} />
          {isDown ? <b>Down</b> : <b translate={false}>{grouped(score)}</b>}
        </div>
      )}
      <Multiplier world={world} ship={ship} />
      <NovaGauge world={world} ship={ship} novaKey={novaKey} />
      <Hull world={world} ship={ship} />
      <Weapon world={world} ship={ship} />
      {wingmenKindOf(world, ship) && (
        <div class="gauge wingmen">
          <small>Wingmen</small>
          <Pips count={MOST_WINGMEN} lit={wingmenOf(world, ship).length} label="Wingmen" />
        </div>
      )}
      {world.content.tuning.stardust && (
        <div class="gauge stardust">
          <small>Stardust</small>
          <b translate={false}>{grouped(motes)}</b>
        </div>
      )}
    </div>
  );
}
