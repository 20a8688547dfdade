import type { VNode } from 'preact';
import { DIFFICULTIES, type DifficultyName } from '../../content/schema/fields.js';
import { type Profile, unlocked } from '../../game/profile/profile.js';
import { Choice } from '../ui/choice.js';
import { useCatalogue, useCrew, useProfiles, useScreens } from '../ui/contexts.js';
import { Icon } from '../ui/icon.js';
import { Button } from '../ui/widgets.js';
import { capitalised } from '../ui/wording.js';
import { crewScreen } from './crew.js';
import { ShipChoice } from './ship-choice.js';

// The pieces that the screens before a launch share.

const DIFFICULTY_NOTES: Record<DifficultyName, string> = {
  easy: 'Fewer, slower bullets.',
  normal: 'The game as it was designed.',
  hard: 'Denser, faster, and with new attacks.',
  brutal: 'For those who found hard too roomy.',
};

function useSetter(): (fields: Partial<Profile>) => void {
  const profiles = useProfiles();
  return (fields) => profiles.update((profile) => ({ ...profile, ...fields }));
}

export function DifficultyChoice(): VNode {
  const { difficulty } = useProfiles().profile;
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

export function CrewButton(): VNode {
  const screens = useScreens();
  const { players } = useCrew();
  return (
    <Button
      label="Players"
      detail="Up to four, on this screen."
      value={players === 1 ? 'Solo' : `${players} players`}
      onPress={() => screens.open(crewScreen())}
    />
  );
}

/** Ship, accessory and players. */
export function Outfit(): VNode {
  const { profile } = useProfiles();
  const { players } = useCrew();
  const set = useSetter();
  const { accessories } = useCatalogue().library;
  const owned = unlocked(accessories, profile.quests.length);
  const worn = owned.find((name) => name === profile.accessory) ?? null;
  return (
    <>
      {players === 1 && <ShipChoice label="Ship" value={profile.ship} onChange={(ship) => set({ ship })} />}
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
