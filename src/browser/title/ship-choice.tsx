import type { VNode } from 'preact';
import { unlocked } from '../../game/profile/profile.js';
import { Choice } from '../ui/choice.js';
import { useCatalogue, useProfiles } from '../ui/contexts.js';
import { Icon } from '../ui/icon.js';

interface ShipProps {
  label: string;
  value: string;
  onChange(ship: string): void;
}

/** With only one ship there is nothing to choose, so it says how to earn the next. */
export function ShipChoice({ label, value, onChange }: ShipProps): VNode {
  const { profile } = useProfiles();
  const { ships } = useCatalogue().library;
  const owned = unlocked(ships, profile.quests.length);
  const name = owned.includes(value) ? value : owned[0];
  const { title, about, sprites } = ships[name];
  const next = Object.values(ships).find((ship) => ship.quests > profile.quests.length);
  const icon = <Icon sprite={sprites.up} size={2.2} />;
  if (owned.length > 1)
    return (
      <Choice
        label={label}
        detail={about}
        icon={icon}
        value={name}
        values={owned}
        show={(ship) => ships[ship].title}
        onChange={onChange}
      />
    );
  return (
    <div class="item fact">
      {icon}
      <span class="label">
        {label}: {title}
        <small>{next && `Complete ${next.quests} campaign quests to unlock the ${next.title}.`}</small>
      </span>
    </div>
  );
}
