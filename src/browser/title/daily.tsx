import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DAILY_DIFFICULTY, dailyRun } from '../../game/modes/daily.js';
import { table } from '../../game/profile/scores.js';
import { SCORING } from '../../game/profile/scoring.js';
import type { Launcher } from '../run/launcher.js';
import { useCatalogue, useCrew, useProfiles } from '../ui/contexts.js';
import { Menu } from '../ui/menu.js';
import type { Screen } from '../ui/screen-stack.js';
import { Button } from '../ui/widgets.js';
import { grouped } from '../ui/wording.js';
import { Briefing } from './briefing.js';
import { CrewButton } from './preflight.js';

export const dailyScreen = (launcher: Launcher): Screen => ({
  name: 'daily',
  Content: () => <Daily launcher={launcher} />,
});

function Daily({ launcher }: { launcher: Launcher }): VNode {
  const { scores } = useProfiles().profile;
  const { players } = useCrew();
  // Midnight may come while it is open.
  const [now, setNow] = useState(Date.now());
  useEffect(() => {
    const clock = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(clock);
  }, []);
  const { date, stage: id } = dailyRun(now);
  const stage = useCatalogue().stages[id];
  const [best] = table(scores, { mode: 'daily', board: date, difficulty: DAILY_DIFFICULTY, players, scoring: SCORING });
  return (
    <Menu
      title="Daily"
      kicker={`${date} UTC`}
      actions={<Button label="Launch" primary onPress={() => launcher.launchDaily()} />}
    >
      <Briefing stage={stage} />
      <p>
        Everyone flies this same run today, in the Kestrel, on normal. {best && `Your best is ${grouped(best.score)}.`}
      </p>
      <CrewButton />
    </Menu>
  );
}
