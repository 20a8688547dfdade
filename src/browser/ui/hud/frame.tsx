import type { VNode } from 'preact';
import { query } from '../../../core/query.js';
import type { World } from '../../../core/world.js';
import type { Banner } from '../../feedback/headlines.js';
import { Icon } from '../icon.js';

/** The rails beside the field. They light up for a banner and in overdrive, where the corner of an eye can see it. */
export function Frame({ world, banner }: { world: World; banner?: Banner }): VNode {
  const mood = banner?.tone ?? (query(world, [world.components.Overdrive]).length > 0 && 'overdrive');
  return (
    <div class="frame">
      {['left', 'right'].map((side) => (
        <span key={side} class={`rail ${side}`}>
          {mood && <i key={mood} class={`tone-${mood}`} />}
        </span>
      ))}
    </div>
  );
}

/** The first player's ship, drawn large and faint where a wing has room. */
export function Emblem({ world }: { world: World }): VNode | null {
  const { Player } = world.components;
  const [ship] = query(world, [Player]);
  if (ship === undefined) return null;
  return (
    <div class="emblem">
      <span>
        <Icon sprite={world.tables.ships.kinds[Player.ship[ship]].sprites.up} size={1} />
      </span>
    </div>
  );
}
