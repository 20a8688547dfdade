import type { VNode } from 'preact';
import { endlessStageId } from '../../content/built-in.js';
import { FRONTS, type Front } from '../../content/schema/fields.js';
import { table } from '../../game/profile/scores.js';
import { SCORING } from '../../game/profile/scoring.js';
import type { Launcher } from '../run/launcher.js';
import { useCatalogue, useCrew, useProfiles } from '../ui/contexts.js';
import { Icon } from '../ui/icon.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';
import { capitalised, grouped } from '../ui/wording.js';
import { DifficultyChoice, Outfit } from './preflight.js';

const FRONT_CARDS: Record<Front, { about: string; sprite: string }> = {
  ascent: { about: 'Climb through the raiders', sprite: 'tank' },
  intercept: { about: 'Run down the drones', sprite: 'hunter' },
  siege: { about: 'Let nothing land', sprite: 'brute' },
  descent: { about: 'Fly the caves, under gravity', sprite: 'moth' },
};

export const endlessScreen = (launcher: Launcher): Screen => ({
  name: 'endless',
  Content: () => <Endless launcher={launcher} />,
});

function Endless({ launcher }: { launcher: Launcher }): VNode {
  const { scores, difficulty } = useProfiles().profile;
  const { players } = useCrew();
  const { stages } = useCatalogue();
  return (
    <Menu title="Endless" kicker="One front, until you fall">
      {FRONTS.map((front) => {
        const board = endlessStageId(front);
        const [best] = table(scores, { mode: 'endless', board, difficulty, players, scoring: SCORING });
        const { about, sprite } = FRONT_CARDS[front];
        return (
          <Button
            key={front}
            label={capitalised(front)}
            detail={about}
            icon={<Icon sprite={sprite} size={2.2} />}
            value={best && grouped(best.score)}
            onPress={() => launcher.launch(stages[board], { mode: 'endless' })}
          />
        );
      })}
      <hr />
      <DifficultyChoice />
      <Outfit />
    </Menu>
  );
}
