import type { VNode } from 'preact';
import { DIFFICULTIES, type DifficultyName } from '../../content/schema/fields.js';
import type { Stage } from '../../content/schema/stage.js';
import { type Profile, unlocked } from '../../game/profile/profile.js';
import { capitalised, questText } from '../app/wording.js';
import { useApp } from './context.js';
import { Button, Choice, Icon } from './widgets.js';

// The pieces that the screens before a launch share.

const DIFFICULTY_NOTES: Record<DifficultyName, string> = {
  easy: 'Fewer, slower bullets.',
  normal: 'The game as it was designed.',
  hard: 'Denser, faster, and with new attacks.',
  brutal: 'For those who found hard too roomy.',
};

function useSetter(): (fields: Partial<Profile>) => void {
  const app = useApp();
  return (fields) => app.updateProfile((profile) => ({ ...profile, ...fields }));
}

export function Briefing({ stage }: { stage: Stage }): VNode {
  const { view, profile } = useApp();
  const layers = ['near', 'far', 'sky'].map(
    (layer) => `url("${view.pictures.address(`backdrops/${stage.place}/${layer}.svg`)}")`,
  );
  return (
    <div class="briefing" style={{ backgroundImage: layers.join() }}>
      <div>
        <p class="kicker">{capitalised(stage.front)}</p>
        <h2>{stage.name}</h2>
        {stage.briefing.map((line) => (
          <p key={line}>{line}</p>
        ))}
        <ul class="quests">
          {stage.quests.map((quest) => (
            <li key={quest.type} class={profile.quests.includes(`${stage.id}/${quest.type}`) ? 'met' : 'open'}>
              {questText(quest)} <b>{quest.xp} XP</b>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

export function DifficultyChoice(): VNode {
  const { difficulty } = useApp().profile;
  const set = useSetter();
  return (
    <Choice
      label="Difficulty"
      detail={DIFFICULTY_NOTES[difficulty]}
      value={difficulty}
      values={DIFFICULTIES}
      show={capitalised}
      onChange={(value) => set({ difficulty: value })}
    />
  );
}

interface ShipProps {
  label: string;
  value: string;
  onChange(ship: string): void;
}

/** With only one ship there is nothing to choose, so it says how to earn the next. */
export function ShipChoice({ label, value, onChange }: ShipProps): VNode {
  const { catalogue, profile } = useApp();
  const { ships } = catalogue.library;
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

export function CrewButton(): VNode {
  const app = useApp();
  const count = Math.max(1, app.crew.length);
  return (
    <Button
      label="Players"
      detail="Up to four, on this screen."
      value={count === 1 ? 'Solo' : `${count} players`}
      onPress={() => app.open({ name: 'crew' })}
    />
  );
}

/** Ship, accessory and players. */
export function Outfit(): VNode {
  const { profile, crew, catalogue } = useApp();
  const set = useSetter();
  const { accessories } = catalogue.library;
  const owned = unlocked(accessories, profile.quests.length);
  const worn = owned.find((name) => name === profile.accessory) ?? null;
  return (
    <>
      {crew.length < 2 && <ShipChoice label="Ship" value={profile.ship} onChange={(ship) => set({ ship })} />}
      {owned.length > 0 && (
        <Choice
          label="Accessory"
          icon={worn && <Icon sprite={accessories[worn].sprite} size={2.2} />}
          value={worn}
          values={[null, ...owned]}
          show={(name) => (name ? accessories[name].title : 'None')}
          onChange={(accessory) => set({ accessory })}
        />
      )}
      <CrewButton />
    </>
  );
}
